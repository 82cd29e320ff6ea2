// Who spread most, who has the most followers, and whom the platform credits
// Three lists of accounts: by total influence, by followers, and by the retweets of their own originals.
// fromUncollected is the part of the total that comes from retweeting originals which were not collected.
// fromIncomplete is the part from retweets in cascades that may lack their beginning: the study has under half of the
// retweets that the platform counts or, of an original that was not collected, is not known to have nine tenths.
// @param limit How many in each list
CALL () {
  UNWIND [['influence', 'influence * tweets'], ['followers', 'followers'], ['credit', 'credit']] AS list
  CALL ripplegraph.top('User', list[1], /*$limit*/ 10, 0) YIELD node, value
  RETURN list[0] AS by, node AS u, value AS score
}
CALL (u) {
  MATCH (u)-[:POSTED]->(retweet)-[:RETWEETS]->(original)<-[:STARTS_WITH]-(c)
  RETURN sum(CASE WHEN NOT original.observed THEN retweet.influence ELSE 0 END) AS fromUncollected,
         sum(CASE WHEN c.coverage < 0.5 OR (NOT original.observed AND coalesce(c.coverage, 0) < 0.9)
                  THEN retweet.influence ELSE 0 END) AS fromIncomplete
}
CALL (u) { MATCH (u)-[:POSTED]->(own) RETURN sum(COUNT { (own)<-[:RETWEETS]-() }) AS credited }
RETURN by, u.id AS id, u.screenName AS screenName, u.influence * u.tweets AS totalInfluence, fromUncollected,
       u.followers AS followers, credited, u.leaning AS leaning,
       fromIncomplete
ORDER BY by DESC, score DESC, totalInfluence DESC, credited DESC, id
