// Flow between groups
// The expected number of one group's retweets whose direct parent is another group's tweet.
CALL influence.flow()
