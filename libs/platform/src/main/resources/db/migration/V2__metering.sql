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

CREATE TABLE member_tariff_change (
    community_id identifier  NOT NULL,
    member_id    identifier  NOT NULL,
    ordinal      integer     NOT NULL,
    valid_from   timestamptz NOT NULL,
    tariff_id    identifier  NOT NULL,
    PRIMARY KEY (community_id, member_id, ordinal),
    FOREIGN KEY (community_id, member_id) REFERENCES member
);

CREATE TABLE meter (
    community_id identifier NOT NULL REFERENCES community,
    id           identifier NOT NULL,
    kind         text       NOT NULL CHECK (kind IN ('MEMBER', 'SUBSTATION')),
    max_import_kw numeric,
    max_export_kw numeric,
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

CREATE TRIGGER keep_history AFTER UPDATE OR DELETE ON meter FOR EACH ROW EXECUTE FUNCTION keep_superseded_row();
CREATE TRIGGER keep_history AFTER UPDATE OR DELETE ON member_tariff_change FOR EACH ROW EXECUTE FUNCTION keep_superseded_row();

CREATE TABLE mapping (
    community_id identifier NOT NULL REFERENCES community,
    id           identifier NOT NULL,
    definition   json       NOT NULL,
    PRIMARY KEY (community_id, id)
);
CREATE TRIGGER keep_history AFTER UPDATE OR DELETE ON mapping FOR EACH ROW EXECUTE FUNCTION keep_superseded_row();

-- An import has the id of its job, whose result is its full report.
CREATE TABLE meter_import (
    community_id identifier  NOT NULL REFERENCES community,
    id           identifier  NOT NULL,
    number       bigint      GENERATED ALWAYS AS IDENTITY,
    format       text        NOT NULL,
    meters       integer     NOT NULL,
    first_start  timestamptz,
    last_end     timestamptz,
    imported_at  timestamptz NOT NULL,
    withdrawn_at timestamptz,
    PRIMARY KEY (community_id, id)
);

CREATE VIEW withdrawn_import AS
SELECT community_id, id AS import_id FROM meter_import WHERE withdrawn_at IS NOT NULL;

-- One row for each change to a community's readings. Its revisions commit in order.
CREATE TABLE reading_revision (
    community_id identifier  NOT NULL REFERENCES community,
    revision     integer     NOT NULL,
    source       text        NOT NULL CHECK (source IN ('IMPORT', 'LIVE', 'DECISION', 'ESTIMATION', 'WITHDRAWAL')),
    import_id    identifier,
    recorded_at  timestamptz NOT NULL,
    PRIMARY KEY (community_id, revision)
);

-- The times for which an import gave a series the values that it had at a revision, whether or not they were new.
-- When another import is withdrawn, these say which values still have a source.
CREATE TABLE reading_claim (
    community_id identifier NOT NULL,
    meter_id     identifier NOT NULL,
    channel      "char"     NOT NULL,
    number       bigint     GENERATED ALWAYS AS IDENTITY,
    import_id    identifier NOT NULL,
    revision     integer    NOT NULL,
    -- Pairs of start and end, in seconds of the epoch.
    spans        bigint[]   NOT NULL,
    PRIMARY KEY (community_id, meter_id, channel, number)
);
CREATE INDEX ON reading_claim (community_id, import_id);

-- A measured total over more than an hour, or over a gap in a register. Finer values add up to it.
CREATE TABLE known_total (
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    channel      "char"      NOT NULL,
    ends_at      timestamptz NOT NULL,
    number       bigint      GENERATED ALWAYS AS IDENTITY,
    starts_at    timestamptz NOT NULL,
    energy_mwh   bigint      NOT NULL,
    grade        "char"      NOT NULL,
    import_id    identifier,
    PRIMARY KEY (community_id, meter_id, channel, ends_at, number)
);

-- The first and last value of each cumulative register in each import, so that the next file can join on.
CREATE TABLE register_end (
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    channel      "char"      NOT NULL,
    register     text        NOT NULL,
    read_at      timestamptz NOT NULL,
    import_id    identifier  NOT NULL,
    value_mwh    bigint      NOT NULL,
    device       text        NOT NULL,
    is_first     boolean     NOT NULL,
    is_last      boolean     NOT NULL,
    -- Where the register starts again from zero; 0 if the file did not say.
    dial_mwh     bigint      NOT NULL,
    PRIMARY KEY (community_id, meter_id, channel, register, read_at, import_id)
);

-- A value that was not stored, because it is negative or beyond the connection's capacity.
CREATE TABLE held_reading (
    community_id identifier  NOT NULL REFERENCES community,
    id           bigint      GENERATED ALWAYS AS IDENTITY,
    meter_id     identifier  NOT NULL,
    channel      "char"      NOT NULL,
    starts_at    timestamptz NOT NULL,
    ends_at      timestamptz NOT NULL,
    energy_mwh   bigint      NOT NULL,
    grade        "char"      NOT NULL,
    reason       text        NOT NULL,
    import_id    identifier,
    state        text        NOT NULL DEFAULT 'PENDING' CHECK (state IN ('PENDING', 'ACCEPTED', 'REPLACED', 'DISCARDED', 'WITHDRAWN')),
    decided_mwh  bigint,
    decided_at   timestamptz,
    PRIMARY KEY (community_id, id)
);
CREATE UNIQUE INDEX ON held_reading (community_id, meter_id, channel, starts_at, ends_at, energy_mwh) WHERE state <> 'WITHDRAWN';

CREATE TABLE weather (
    community_id    identifier  NOT NULL REFERENCES community,
    observed_at     timestamptz NOT NULL,
    temperature_c   double precision,
    irradiance_w_m2 double precision,
    wind_speed_m_s  double precision,
    PRIMARY KEY (community_id, observed_at)
);
CREATE TRIGGER keep_history AFTER UPDATE OR DELETE ON weather FOR EACH ROW EXECUTE FUNCTION keep_superseded_row();

-- What one revision changed in one local day of one channel: consecutive settlement periods from starts_at.
-- The day's readings are its rows laid over one another in order of revision.
CREATE TABLE reading_day (
    starts_at    timestamptz NOT NULL,
    day          date        NOT NULL,
    revision     integer     NOT NULL,
    channel      "char"      NOT NULL,
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    -- The letter of each period's grade. The last letter stands for all the rest.
    quality      text        NOT NULL,
    -- One of these two: the narrow one, at half the size, whenever every value fits.
    narrow_mwh   integer[],
    wide_mwh     bigint[]    CHECK ((narrow_mwh IS NULL) <> (wide_mwh IS NULL)),
    -- The meter's own intervals, where they are shorter than a period.
    parts        bytea,
    -- When the sender made the message, in formats whose later messages supersede earlier ones.
    made_at      timestamptz,
    PRIMARY KEY (community_id, day, meter_id, channel, revision)
);
CREATE INDEX ON reading_day (community_id, day) WHERE quality <> 'A';
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON reading_day FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- A day of many rows as it stood at one revision, in one row for each series. It can be deleted: it only saves time.
CREATE TABLE reading_digest (
    starts_at    timestamptz NOT NULL,
    day          date        NOT NULL,
    revision     integer     NOT NULL,
    channel      "char"      NOT NULL,
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    quality      text        NOT NULL,
    narrow_mwh   integer[],
    wide_mwh     bigint[]    CHECK ((narrow_mwh IS NULL) <> (wide_mwh IS NULL)),
    PRIMARY KEY (community_id, day, meter_id, channel)
);
CREATE TABLE digest_task (LIKE metering_task INCLUDING ALL);

CREATE TABLE meter_channel (
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    channel      "char"      NOT NULL,
    first_start  timestamptz NOT NULL,
    last_end     timestamptz NOT NULL,
    PRIMARY KEY (community_id, meter_id, channel),
    FOREIGN KEY (community_id, meter_id) REFERENCES meter
) WITH (fillfactor = 45); -- Room on each page for a batch to update every row without touching the index.

-- A register's step between an import and an earlier one, its partner. The step is stored as the import's own.
CREATE TABLE register_join (
    community_id identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    channel      "char"      NOT NULL,
    starts_at    timestamptz NOT NULL,
    ends_at      timestamptz NOT NULL,
    import_id    identifier  NOT NULL,
    partner_id   identifier  NOT NULL
);
CREATE INDEX ON register_join (community_id, partner_id);

CREATE VIEW broken_join AS
SELECT community_id, meter_id, channel, starts_at, ends_at, import_id FROM register_join
GROUP BY 1, 2, 3, 4, 5, 6 HAVING bool_and((community_id, partner_id) IN (SELECT * FROM withdrawn_import));

-- Read by the market and billing services; see docs/architecture.md.
CREATE VIEW metered_energy AS
SELECT community_id, day, meter_id, channel, revision, starts_at,
       coalesce(cardinality(narrow_mwh), cardinality(wide_mwh)) AS periods,
       -- An integer[] or bigint[] in PostgreSQL's binary form, which is several times quicker to send and to read.
       coalesce(array_send(narrow_mwh), array_send(wide_mwh))   AS energy_mwh,
       -- The last letter stands for all the rest.
       translate(quality, 'TRIL', 'SEEE')                       AS quality
FROM reading_day;

CREATE VIEW metered_digest AS
SELECT community_id, day, meter_id, channel, revision, starts_at,
       coalesce(array_send(narrow_mwh), array_send(wide_mwh)) AS energy_mwh,
       translate(quality, 'TRIL', 'SEEE')                     AS quality
FROM reading_digest;

CREATE VIEW community_profile AS
SELECT id, name, time_zone, currency, period_minutes, generated, created_at
FROM community;

CREATE VIEW metered_channel AS
SELECT community_id, meter_id, channel, first_start, last_end
FROM meter_channel;

CREATE VIEW community_weather AS
SELECT community_id, observed_at, temperature_c, irradiance_w_m2, wind_speed_m_s
FROM weather;
