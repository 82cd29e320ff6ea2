// Density of polarization
// Over the users who used at least one hashtag of a side.
MATCH (u:User) WHERE u.engagement > 0
WITH ripplegraph.density(u.polarization, -1.0, 1.0) AS points
UNWIND points AS point
RETURN point.x AS polarization, point.density AS density
