// How many nodes and edges there are, and how many of them are where Ripplegraph puts them.
RETURN COUNT { () } AS nodes, COUNT { (:Tweet) } AS tweets, COUNT { (:User) } + COUNT { (:Profile) } AS accounts,
       COUNT { (:Hashtag) } AS hashtags, COUNT { (:Cascade) } AS cascades, COUNT { (:Ripplegraph) } AS stores,
       COUNT { (:Cited) } + COUNT { (:Link) } + COUNT { (:Mentioned) } AS standIns,
       COUNT { ()-[]->() } AS edges, COUNT { (:Tweet)-[:MAY_RETWEET]->() } AS fromTweets,
       COUNT { ()-[:MAY_RETWEET]->(:Tweet) } AS toTweets, COLLECT { CALL db.labels() YIELD label RETURN label } AS labels
