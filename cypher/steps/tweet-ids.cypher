// Every tweet of which more than the id is known.
MATCH (t:Tweet) WHERE coalesce(t.rebuiltAs, '') <> 'stub'
RETURN t.id AS id, t.observed AS observed
