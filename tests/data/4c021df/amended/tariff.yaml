format: 1
extends: ../capacity
