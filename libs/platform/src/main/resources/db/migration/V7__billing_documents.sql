-- A community's billing settings, and each member's billing details. The highest version applies.
CREATE TABLE billing_document (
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

CREATE TRIGGER never_changed BEFORE UPDATE ON billing_document FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
-- Erasing a former member removes every version of their details.
CREATE TRIGGER only_details_removed BEFORE DELETE ON billing_document
    FOR EACH ROW WHEN (OLD.kind <> 'billing-details') EXECUTE FUNCTION refuse_change();

-- The old tables did not say when a row was written, so each counts as recorded by this migration.
INSERT INTO billing_document (community_id, kind, id, version, terms, recorded_at)
SELECT community_id, 'billing-settings', 'community', 1, settings, now() FROM billing_settings;

INSERT INTO billing_document (community_id, kind, id, version, terms, recorded_at)
SELECT community_id, 'billing-details', member_id, 1, details, now() FROM billing_details;

DROP TABLE billing_settings, billing_details;

-- Each member's details as they stand, from which one statement copies the addresses onto all bills of a run.
CREATE VIEW billing_details AS
SELECT DISTINCT ON (community_id, id) community_id, id AS member_id, terms AS details
FROM billing_document
WHERE kind = 'billing-details'
ORDER BY community_id, id, version DESC;
