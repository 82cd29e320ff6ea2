// Counts that Neo4j has at hand. If they have changed since the last analysis, someone else has written.
RETURN [COUNT { (:Tweet) }, COUNT { (:User) }, COUNT { (:Cascade) }, COUNT { ()-[:POSTED]->() },
        COUNT { ()-[:RETWEETS]->() }, COUNT { ()-[:MAY_RETWEET]->() }, COUNT { ()-[:STARTS_WITH]->() },
        COUNT { ()-[:HAS_TAG]->() }] AS shape
