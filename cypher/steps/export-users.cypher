// `export users`
MATCH (u:User)
RETURN u.id AS id, u.screenName AS screenName, u.name AS name, u.followers AS followers,
       u.following AS following, u.statuses AS statuses, u.favourites AS favourites, u.listed AS listed,
       u.accountCreatedAt AS accountCreatedAt, u.tweets AS tweets, u.retweets AS retweets,
       u.cascadesStarted AS cascadesStarted, u.meanCascadeSize AS meanCascadeSize, u.influence AS influence,
       u.influencePercentile AS influencePercentile, u.polarization AS polarization,
       u.engagement AS engagement, u.leaning AS leaning, u.botness AS botness,
       u.botnessSource AS botnessSource, u.status AS status, u.population AS population,
       u.networkPolarization AS networkPolarization,
       u.spread AS spread, u.affinities AS affinities
