CREATE TABLE community (
    id             identifier  PRIMARY KEY,
    name           text        NOT NULL,
    time_zone      text        NOT NULL,
    currency       text        NOT NULL,
    period_minutes integer     NOT NULL CHECK (period_minutes IN (15, 30, 60)),
    generated      boolean     NOT NULL,
    created_at     timestamptz NOT NULL
);

-- "registered" marks what an import created and no operator has edited since.
CREATE TABLE member (
    community_id identifier NOT NULL REFERENCES community,
    id           identifier NOT NULL,
    name         text       NOT NULL,
    valid_from   timestamptz,
    valid_to     timestamptz CHECK (valid_to > valid_from),
    tariff_id    identifier,
    registered   boolean    NOT NULL,
    PRIMARY KEY (community_id, id)
);

CREATE TABLE meter (
    community_id identifier NOT NULL REFERENCES community,
    id           identifier NOT NULL,
    registered   boolean    NOT NULL,
    PRIMARY KEY (community_id, id)
);

-- Whose a meter is, and when. The assignments of one meter never overlap.
CREATE TABLE meter_assignment (
    community_id identifier NOT NULL,
    meter_id     identifier NOT NULL,
    ordinal      integer    NOT NULL,
    member_id    identifier NOT NULL,
    connection   text       NOT NULL,
    valid_from   timestamptz,
    valid_to     timestamptz CHECK (valid_to > valid_from),
    PRIMARY KEY (community_id, meter_id, ordinal),
    FOREIGN KEY (community_id, meter_id) REFERENCES meter,
    FOREIGN KEY (community_id, member_id) REFERENCES member
);

CREATE TRIGGER keep_history AFTER UPDATE OR DELETE ON community FOR EACH ROW EXECUTE FUNCTION keep_superseded_row();
CREATE TRIGGER keep_history AFTER UPDATE OR DELETE ON member FOR EACH ROW EXECUTE FUNCTION keep_superseded_row();
CREATE TRIGGER keep_history AFTER UPDATE OR DELETE ON meter_assignment FOR EACH ROW EXECUTE FUNCTION keep_superseded_row();

-- One row for each import or batch that changed anything. Revisions of a community commit in order.
CREATE TABLE reading_revision (
    community_id identifier  NOT NULL REFERENCES community,
    revision     integer     NOT NULL,
    import_id    identifier,
    recorded_at  timestamptz NOT NULL,
    PRIMARY KEY (community_id, revision)
);

-- What one revision changed in one local day of one channel: consecutive settlement periods from starts_at.
-- The day's readings are its rows laid over one another in order of revision.
CREATE TABLE reading_day (
    starts_at    timestamptz NOT NULL,
    day          date        NOT NULL,
    revision     integer     NOT NULL,
    channel      "char"      NOT NULL,
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    -- A letter a period. The last letter stands for all the rest.
    quality      text        NOT NULL,
    energy_mwh   bigint[]    NOT NULL,
    -- The meter's own intervals, where they are shorter than a period.
    parts        bytea,
    PRIMARY KEY (community_id, day, meter_id, channel, revision)
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON reading_day FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TABLE meter_channel (
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    channel      "char"      NOT NULL,
    first_start  timestamptz NOT NULL,
    last_end     timestamptz NOT NULL,
    PRIMARY KEY (community_id, meter_id, channel),
    FOREIGN KEY (community_id, meter_id) REFERENCES meter
);

-- Read by the market and billing services; see docs/architecture.md.
CREATE VIEW metered_energy AS
SELECT community_id, day, meter_id, channel, revision, starts_at, energy_mwh,
       rpad(quality, cardinality(energy_mwh), right(quality, 1)) AS quality
FROM reading_day;

CREATE VIEW metered_channel AS
SELECT community_id, meter_id, channel, first_start, last_end
FROM meter_channel;
