// Scores the Bluesky accounts that label themselves bots, and no longer those that have stopped.
// An imported score always wins, and an account without the label gets no score.
UNWIND [['selfDeclaredBot IS NOT NULL', true], ['botnessSource', 'self-declared']] AS sign
CALL ripplegraph.where('User', sign[0], sign[1]) YIELD node AS u
WITH collect(DISTINCT u) AS users
UNWIND users AS u
WITH u WHERE u.id STARTS WITH 'did:'
WITH u, u.selfDeclaredBot IS NOT NULL AS bot, coalesce(u.botnessSource, '') AS source
WHERE source <> 'imported' AND bot <> (source = 'self-declared')
SET u.botness = CASE WHEN bot THEN 1.0 END, u.botnessSource = CASE WHEN bot THEN 'self-declared' END
