// Those of some ids that no tweet has.
UNWIND $ids AS id
WITH id WHERE NOT EXISTS { (:Tweet {id: id}) }
RETURN id
