CREATE TABLE market (
    community_id         identifier PRIMARY KEY REFERENCES community,
    gate_closure_minutes integer    NOT NULL,
    -- The scheduler has dealt with every period that starts before this.
    closed_until         timestamptz
);

-- At any instant, the version with the latest start up to then applies; among equal starts, the highest.
CREATE TABLE tariff (
    community_id identifier  NOT NULL REFERENCES community,
    id           identifier  NOT NULL,
    version      integer     NOT NULL,
    -- As JSON, in the form that the API gives.
    terms        text        NOT NULL,
    recorded_at  timestamptz NOT NULL,
    PRIMARY KEY (community_id, id, version)
);

-- One upload: a price for each period from starts_at, or NULL where earlier versions still stand.
CREATE TABLE price_series (
    community_id identifier  NOT NULL REFERENCES community,
    id           identifier  NOT NULL,
    version      integer     NOT NULL,
    starts_at    timestamptz NOT NULL,
    ends_at      timestamptz NOT NULL,
    prices       numeric[]   NOT NULL,
    recorded_at  timestamptz NOT NULL,
    PRIMARY KEY (community_id, id, version)
);

-- Versions apply as for tariffs. The upload is kept as it came.
CREATE TABLE network (
    community_id identifier  NOT NULL REFERENCES community,
    id           identifier  NOT NULL,
    version      integer     NOT NULL,
    valid_from   timestamptz,
    valid_to     timestamptz CHECK (valid_to > valid_from),
    format       text        NOT NULL,
    entry        text,
    decimal_style text,
    sha256       text        NOT NULL,
    recorded_at  timestamptz NOT NULL,
    PRIMARY KEY (community_id, id, version)
);

CREATE TABLE network_file (
    community_id identifier NOT NULL REFERENCES community,
    sha256       text       NOT NULL,
    content      bytea      NOT NULL,
    PRIMARY KEY (community_id, sha256)
);

-- The highest version applies.
CREATE TABLE network_settings (
    community_id identifier  NOT NULL REFERENCES community,
    id           identifier  NOT NULL,
    version      integer     NOT NULL,
    -- As JSON, in the form that the API gives.
    settings     text        NOT NULL,
    recorded_at  timestamptz NOT NULL,
    PRIMARY KEY (community_id, id, version)
);

-- Settings, strategies, assets, instructions, reserve contracts and trained models. The highest version applies.
CREATE TABLE market_document (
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

CREATE TABLE asset_sample (
    community_id  identifier       NOT NULL,
    asset_id      identifier       NOT NULL,
    sampled_at    timestamptz      NOT NULL,
    stored_kwh    double precision NOT NULL,
    kw            double precision,
    plugged_in    boolean,
    departure     timestamptz,
    departure_kwh double precision,
    PRIMARY KEY (community_id, asset_id, sampled_at)
);

-- What an asset's samples show it to have charged in each period, on the AC side.
CREATE TABLE asset_flow (
    community_id identifier       NOT NULL,
    starts_at    timestamptz      NOT NULL,
    asset_id     identifier       NOT NULL,
    kwh          double precision NOT NULL,
    PRIMARY KEY (community_id, starts_at, asset_id)
);

CREATE TABLE set_point (
    community_id        identifier       NOT NULL,
    starts_at           timestamptz      NOT NULL,
    asset_id            identifier       NOT NULL,
    mode                text             NOT NULL,
    kw                  double precision NOT NULL,
    min_kw              double precision NOT NULL,
    max_kw              double precision NOT NULL,
    network_kw          double precision NOT NULL,
    floor_kwh           double precision NOT NULL,
    stored_kwh_at_start double precision NOT NULL,
    stored_kwh_at_end   double precision NOT NULL,
    fallback            text,
    PRIMARY KEY (community_id, starts_at, asset_id)
);

-- The community's latest net load without the batteries that follow it, for each kWh of their capacity.
CREATE TABLE dispatch_signal (
    community_id identifier PRIMARY KEY REFERENCES community,
    measured_at  timestamptz      NOT NULL,
    kw_per_kwh   double precision NOT NULL
);

CREATE TABLE outside_forecast (
    community_id   identifier  NOT NULL REFERENCES community,
    starts_at      timestamptz NOT NULL,
    meter_id       identifier  NOT NULL,
    load_mwh       bigint,
    generation_mwh bigint,
    PRIMARY KEY (community_id, starts_at, meter_id)
);

-- A period of the household signal that has been promised not to change, as JSON.
CREATE TABLE household_signal (
    community_id identifier  NOT NULL REFERENCES community,
    starts_at    timestamptz NOT NULL,
    content      text        NOT NULL,
    PRIMARY KEY (community_id, starts_at)
);

CREATE TABLE placed_order (
    community_id identifier  NOT NULL REFERENCES community,
    starts_at    timestamptz NOT NULL,
    id           identifier  NOT NULL,
    meter_id     identifier  NOT NULL,
    side         text        NOT NULL CHECK (side IN ('BUY', 'SELL')),
    energy_mwh   bigint      NOT NULL CHECK (energy_mwh > 0),
    price        numeric     NOT NULL,
    placed_at    timestamptz NOT NULL,
    PRIMARY KEY (community_id, starts_at, id)
);

-- Replays of a community are numbered from 1 and commit in order.
CREATE TABLE replay (
    community_id identifier NOT NULL REFERENCES community,
    number       integer    NOT NULL CHECK (number > 0),
    job_id       identifier NOT NULL,
    PRIMARY KEY (community_id, number)
);

-- A cleared auction; replay 0 is the live one. The arrays hold one element for each order.
CREATE TABLE auction (
    community_id      identifier  NOT NULL,
    starts_at         timestamptz NOT NULL,
    replay            integer     NOT NULL,
    cleared_at        timestamptz NOT NULL,
    readings_revision integer     NOT NULL,
    -- Each as id/version.
    tariffs           text[]      NOT NULL,
    price             numeric,
    -- NULL for a meter's only standing order.
    order_ids         text[]      NOT NULL,
    meter_ids         text[]      NOT NULL,
    -- Positive to buy, negative to sell.
    ordered_mwh       bigint[]    NOT NULL,
    order_prices      numeric[]   NOT NULL,
    filled_mwh        bigint[]    NOT NULL,
    curtailed_mwh     bigint[]    NOT NULL,
    -- A letter for each order.
    reasons           text        NOT NULL,
    -- Empty where all trade at the auction's price.
    filled_prices     numeric[]   NOT NULL,
    -- All export given up, including that of meters with no order.
    total_curtailed_mwh bigint    NOT NULL,
    PRIMARY KEY (community_id, starts_at, replay)
) WITH (toast_tuple_target = 8160);

CREATE SEQUENCE status_revision;

-- The network check of an auction, one row for each network.
CREATE TABLE network_check (
    community_id          identifier  NOT NULL,
    starts_at             timestamptz NOT NULL,
    replay                integer     NOT NULL,
    network_id            identifier  NOT NULL,
    network_version       integer     NOT NULL,
    settings_version      integer     NOT NULL,
    revision              bigint      NOT NULL DEFAULT nextval('status_revision'),
    status                text        NOT NULL CHECK (status IN ('GREEN', 'YELLOW', 'ORANGE', 'UNDETERMINED')),
    min_volts             double precision,
    max_volts             double precision,
    unremedied_min_volts  double precision,
    unremedied_max_volts  double precision,
    max_loading_percent   double precision,
    max_unbalance_percent double precision,
    loss_watts            double precision,
    nearest_limit         text,
    nearest_element       text,
    nearest_value         double precision,
    nearest_bound         double precision,
    import_headroom_watts bigint,
    export_headroom_watts bigint,
    reason                text,
    assumed_connections   integer     NOT NULL,
    unplaced_meters       integer     NOT NULL,
    -- The watts and vars of each load of the model in turn, as big-endian floats; NaN where the model's own stood.
    loading               bytea,
    PRIMARY KEY (community_id, starts_at, replay, network_id)
);

-- What an auction asks of a meter for the network's sake. Energy is import positive.
CREATE TABLE network_action (
    community_id identifier  NOT NULL,
    starts_at    timestamptz NOT NULL,
    replay       integer     NOT NULL,
    number       integer     NOT NULL,
    -- Live, and published before its period ended.
    announced    boolean     NOT NULL,
    kind         text        NOT NULL CHECK (kind IN ('RESERVE', 'STORAGE', 'EXPORT_LIMIT', 'IMPORT_LIMIT')),
    network_id   identifier  NOT NULL,
    connection   text        NOT NULL,
    meter_id     identifier  NOT NULL,
    contract_id  identifier,
    limit_watts  bigint      NOT NULL,
    planned_mwh  bigint      NOT NULL,
    change_mwh   bigint      NOT NULL,
    price        numeric     NOT NULL,
    PRIMARY KEY (community_id, starts_at, replay, number)
);

-- The latest forecast of a community's next 24 hours, as JSON. It can always be worked out again.
CREATE TABLE market_outlook (
    community_id identifier PRIMARY KEY REFERENCES community,
    content      text       NOT NULL
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON network_action FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON auction FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON network_check FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Of a period's auctions the one with the highest precedence stands: a live auction that had any order, else the latest
-- replay, else the empty live auction.
CREATE VIEW ranked_auction AS
SELECT auction.*, CASE WHEN replay = 0 AND cardinality(meter_ids) > 0 THEN 2147483647 ELSE replay END AS precedence
FROM auction;

-- Read by the billing service; see docs/architecture.md.
CREATE VIEW auction_trades AS
SELECT community_id, starts_at, replay, precedence, price, meter_ids, ordered_mwh, filled_mwh, filled_prices
FROM ranked_auction;

CREATE VIEW network_upload AS SELECT community_id, sha256, content FROM network_file;

CREATE VIEW announced_action AS
SELECT community_id, starts_at, number, kind, network_id, connection, meter_id, contract_id, limit_watts, planned_mwh, change_mwh, price
FROM network_action WHERE announced;
