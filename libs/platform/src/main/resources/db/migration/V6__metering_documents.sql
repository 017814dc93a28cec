-- Mappings of meter files. The highest version applies.
CREATE TABLE metering_document (
    community_id identifier  NOT NULL REFERENCES community,
    kind         text        NOT NULL,
    id           identifier  NOT NULL,
    version      integer     NOT NULL,
    valid_from   timestamptz,
    valid_to     timestamptz,
    -- As JSON, in the form that the API gives; NULL for one that is withdrawn.
    terms        text,
    recorded_at  timestamptz NOT NULL,
    PRIMARY KEY (community_id, kind, id, version)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON metering_document FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- A mapping's versions are its superseded rows in order, and last its present row, or a withdrawal if it has none.
-- Only the end of each version was recorded. So a version is dated from the end of the one before it, and the first
-- from the creation of its community. A mapping that was removed and saved again looks like one that was replaced.
WITH earlier AS (
    SELECT community_id, (content ->> 'id')::identifier AS id, id AS place, (content -> 'definition')::text AS terms, superseded_at
    FROM superseded_row WHERE table_name = 'mapping'
), versions AS (
    SELECT community_id, id, place, terms, superseded_at FROM earlier
    UNION ALL
    SELECT community_id, id, NULL, definition::text, NULL
    FROM mapping FULL JOIN (SELECT DISTINCT community_id, id FROM earlier) changed USING (community_id, id)
)
INSERT INTO metering_document (community_id, kind, id, version, terms, recorded_at)
SELECT community_id, 'mapping', versions.id, row_number() OVER in_order, terms,
       coalesce(lag(superseded_at) OVER in_order, community.created_at)
FROM versions JOIN community ON community.id = community_id
WINDOW in_order AS (PARTITION BY community_id, versions.id ORDER BY place NULLS LAST);

DROP TABLE mapping;
