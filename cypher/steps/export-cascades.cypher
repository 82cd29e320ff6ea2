// `export cascades`
MATCH (c:Cascade)-[:STARTS_WITH]->(t)
OPTIONAL MATCH (u)-[:POSTED]->(t)
RETURN c.id AS id, u.id AS userId, t.createdAt AS createdAt, t.observed AS observed, t.text AS text,
       t.influence AS influence, c.size AS size, c.structuralVirality AS structuralVirality,
       c.unknownFollowers AS unknownFollowers, c.model AS model, c.decay AS decay, c.power AS power,
       c.includeSelf AS includeSelf, c.followerExponent AS followerExponent, c.rootWeight AS rootWeight,
       c.knownParents AS knownParents, c.burstExponent AS burstExponent,
       reduce(list = null, w IN c.kernelWeights | coalesce(list + ',', '') + toString(w)) AS kernelWeights,
       c.rootFollowerExponent AS rootFollowerExponent, c.rootAgeExponent AS rootAgeExponent,
       c.rootRateExponent AS rootRateExponent, t.spread AS spread, t.reportedRetweets AS reportedRetweets,
       c.coverage AS coverage
