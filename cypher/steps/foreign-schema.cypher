// The indexes and constraints that Ripplegraph did not make.
SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP' AND NOT name IN $own RETURN name
