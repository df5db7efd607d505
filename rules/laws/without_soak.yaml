format: 1
amendment: [soak-time, flexible-without-soak]

# Under this amendment no soak time counts toward the test.
repeal: every_state_counts_toward_flexibility
