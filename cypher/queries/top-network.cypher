// The most influential accounts, and their retweets
// The accounts with the most total influence, those who retweeted each of them most, and whom each of all these
// retweeted most among them.
// @param accounts How many influential accounts
// @param each How many retweeters of each, and how many ties from each account
CALL ripplegraph.top('User', 'influence * tweets', /*$accounts*/ 150, 0) YIELD node AS u
WITH collect(u) AS top
CALL (top) {
  UNWIND top AS u
  CALL (u) {
    MATCH (u)-[:POSTED]->()<-[:RETWEETS]-()<-[:POSTED]-(fan) WHERE fan <> u
    WITH fan, count(*) AS retweets
    RETURN fan ORDER BY retweets DESC, fan.retweets DESC, fan.id LIMIT /*$each*/ 4
  }
  RETURN collect(DISTINCT fan) AS fans
}
WITH top, top + [fan IN fans WHERE NOT fan IN top] AS shown
UNWIND shown AS u
RETURN u.id AS id, u.screenName AS screenName, u IN top AS influential, u.influence * u.tweets AS totalInfluence,
       u.leaning AS leaning, u.population AS population, COLLECT {
         MATCH (u)-[:POSTED]->()-[:RETWEETS]->()<-[:POSTED]-(author) WHERE author <> u
         WITH author, count(*) AS retweets WHERE author IN shown
         RETURN {id: author.id, retweets: retweets} ORDER BY retweets DESC, author.id LIMIT /*$each*/ 4
       } AS retweeted
ORDER BY totalInfluence DESC, id
