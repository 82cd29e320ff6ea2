// What whole groups achieve
// For each population and leaning: the expected number of retweets that descend from any of its
// members' tweets, each counted once. outsideReach counts only other users' retweets.
CALL influence.flow() YIELD fromPopulation, fromLeaning, users, reach, reachError, outsideReach
RETURN DISTINCT fromPopulation AS population, fromLeaning AS leaning, users, reach, reachError,
       outsideReach, reach / users AS reachPerUser
ORDER BY reach DESC, population, leaning
