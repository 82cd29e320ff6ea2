// The most shared links and sites
// By their posts and retweets, with how many accounts made those. Links to other posts on X and Bluesky are left out.
// @param limit How many in each list
MATCH (link:Link) WHERE NOT link.domain IN ['x.com', 'twitter.com', 'mobile.twitter.com', 'bsky.app']
MATCH (link)<-[:LINKS_TO]-(post)
UNWIND [['link', link.url], ['domain', link.domain]] AS about
WITH about[0] AS by, about[1] AS address, collect(DISTINCT post) AS posts
WITH by, address, posts, reduce(n = 0, post IN posts | n + COUNT { (post)<-[:RETWEETS]-() }) AS retweets
ORDER BY size(posts) + retweets DESC, address
WITH by, collect({address: address, posts: posts, retweets: retweets})[0../*$limit*/ 10] AS top
UNWIND top AS each
RETURN by, each.address AS address, size(each.posts) AS posts, each.retweets AS retweets,
       COUNT { UNWIND each.posts AS post MATCH (post)<-[:RETWEETS*0..1]-()<-[:POSTED]-(u) RETURN DISTINCT u } AS accounts
ORDER BY by DESC, posts + retweets DESC, address
