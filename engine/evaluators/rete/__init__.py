"""Forward chaining on durable-rules."""
