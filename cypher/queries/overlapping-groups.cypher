// Groups that retweet the same tweets
// Accounts that retweeted mostly the same originals, at any time. That is a lead and no test: devoted followers of
// one author do it too. cascades counts the originals that two members or more retweeted, shared has the ten that
// most did, and amplified their authors. Of a large group, members has the 30 most influential.
// @param minCommon How many originals two accounts must both have retweeted
// @param minJaccard The share that those must be of all that either retweeted
// @param limit How many groups, from the largest down
CALL coordination.overlapGroups({minCommon: /*$minCommon*/ 5, minJaccard: /*$minJaccard*/ 0.5})
YIELD group, userIds, size
WITH collect({group: group, userIds: userIds, size: size}) AS found, sum(size) AS allAccounts
UNWIND found[0../*$limit*/ 12] AS g
WITH g.group AS group, g.size AS size, size(found) AS allGroups, allAccounts, COLLECT {
  UNWIND g.userIds AS id
  MATCH (u:User {id: id})
  RETURN u {.id, .screenName, .leaning, .botness, .botnessSource, .population, .followers}
  ORDER BY u.influence * u.tweets DESC, u.id LIMIT 30
} AS members, COLLECT {
  UNWIND g.userIds AS id
  MATCH (u:User {id: id})-[:POSTED]->()-[:RETWEETS]->(original)
  WITH original, count(DISTINCT u) AS accounts WHERE accounts > 1
  RETURN {original: original, accounts: accounts} ORDER BY accounts DESC, original.id
} AS shared
RETURN group, size, size(shared) AS cascades, allGroups, allAccounts, members,
       COLLECT {
         UNWIND shared AS c
         WITH c.original AS original, c.accounts AS accounts
         MATCH (author)-[:POSTED]->(original)
         WITH author, count(*) AS originals, sum(accounts) AS retweets
         RETURN author {.id, .screenName, .leaning, originals: originals, retweets: retweets}
         ORDER BY retweets DESC, author.id LIMIT 5
       } AS amplified,
       COLLECT {
         UNWIND shared[0..10] AS c
         WITH c.original AS original, c.accounts AS accounts
         RETURN {cascadeId: original.id, text: original.text, accounts: accounts,
                 retweets: COUNT { (original)<-[:RETWEETS]-() }}
       } AS shared
ORDER BY group
