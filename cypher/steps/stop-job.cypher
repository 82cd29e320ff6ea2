// Ends the statements that a cancelled job has running.
SHOW TRANSACTIONS YIELD transactionId AS id, parameters WHERE parameters.ripplegraphJob = $cancelled
TERMINATE TRANSACTIONS id YIELD message
RETURN message
