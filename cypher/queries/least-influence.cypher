// Users tied for the least influence
// They all have the percentile 0, so nobody has one between that and nextPercentile.
CALL ripplegraph.tally('User', ['influencePercentile > 0'], ['influence', 'influencePercentile']) YIELD key, values
WITH key[0] AS above, ripplegraph.summarize([values[0]]) AS influence, ripplegraph.summarize([values[1]]) AS percentile
RETURN sum(CASE WHEN above THEN 0 ELSE percentile.count END) AS users, min(influence.min) AS influence,
       coalesce(min(CASE WHEN above THEN percentile.min END), 1.0) AS nextPercentile
