// `export coordination`
CALL coordination.pairs($config) YIELD userId, otherId, together, expected, pValue
RETURN userId AS source, otherId AS target, together AS weight, expected, pValue
