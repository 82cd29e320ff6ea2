// Dataset summary
// What the store holds, the settings in force, and whether its results are up to date.
// `answersToCited` counts the replies and quotes whose post was not collected. `followingRetweets` counts the
// retweets whose author follows an earlier participant of the cascade. `roughCascades` counts those in which small
// changes wait for a pause in the posts.
CALL ripplegraph.summary() YIELD summary AS s
RETURN s.tweets AS tweets, s.retweets AS retweets, s.cascades AS cascades,
       s.cascadesOfThreeOrMore AS cascadesOfThreeOrMore, s.largestCascade AS largestCascade,
       s.rebuiltOriginals AS rebuiltOriginals, s.unknownFollowers AS unknownFollowers, s.users AS users,
       s.engagedUsers AS engagedUsers, s.scoredUsers AS scoredUsers, s.estimatedUsers AS estimatedUsers,
       s.selfDeclaredBots AS selfDeclaredBots, s.hashtags AS hashtags, s.negativeSide AS negativeSide,
       s.positiveSide AS positiveSide, s.hasLexicon AS hasLexicon, s.networkFrom AS networkFrom,
       s.networkTwoSided AS networkTwoSided, s.stale AS stale, s.unfinishedImports AS unfinishedImports,
       s.unfinishedRemoval AS unfinishedRemoval, s.lostOriginals AS lostOriginals, s.gaps AS gaps, s.losses AS losses,
       s.synthetic AS synthetic, s.settings AS settings, s.replies AS replies, s.quotes AS quotes,
       s.answersToCited AS answersToCited, s.links AS links, s.fromEarlierRelease AS fromEarlierRelease,
       s.subset AS subset, s.subsetOf AS subsetOf, s.sides AS sides, s.placedUsers AS placedUsers,
       s.neutralUsers AS neutralUsers, s.setAside AS setAside, s.doubtfulSides AS doubtfulSides, s.follows AS follows,
       s.followingRetweets AS followingRetweets, s.followsOutgrown AS followsOutgrown,
       s.unfinishedFollows AS unfinishedFollows, s.stalePercentiles AS stalePercentiles,
       s.roughCascades AS roughCascades
