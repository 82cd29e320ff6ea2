// Users tied for the least influence
// They all have the percentile 0, so nobody has one between that and nextPercentile.
MATCH (u:User)
WITH u.influencePercentile AS percentile, u.influence AS influence
RETURN count(CASE percentile WHEN 0 THEN 1 END) AS users, min(influence) AS influence,
       coalesce(min(CASE WHEN percentile > 0 THEN percentile END), 1.0) AS nextPercentile
