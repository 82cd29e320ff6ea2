// The Mastodon statuses whose address ends in one of some numbers.
MATCH (t:Tweet) WHERE t.id STARTS WITH 'http'
WITH t.id AS id, last(split(replace(t.id, '/activity', ''), '/')) AS number
WHERE number IN $numbers
RETURN id
