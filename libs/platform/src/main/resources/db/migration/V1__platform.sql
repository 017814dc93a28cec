-- Ids sort and compare by code point, the same on every server.
CREATE DOMAIN identifier AS text COLLATE "C";

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'rows of % never change', TG_TABLE_NAME;
END $$;

-- For rows that never change, except that personal details may be set to the values of the argument, a JSON object.
CREATE FUNCTION refuse_all_but_erasure() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF TG_OP = 'UPDATE' AND to_jsonb(NEW) = to_jsonb(OLD) || TG_ARGV[0]::jsonb THEN
        RETURN NEW;
    END IF;
    RAISE EXCEPTION 'rows of % never change', TG_TABLE_NAME;
END $$;

-- Each request to change something, written by the service that took it. An administrator's may name no community: ''.
CREATE TABLE audit_entry (
    community_id identifier NOT NULL,
    number       bigint GENERATED ALWAYS AS IDENTITY,
    requested_at timestamptz NOT NULL,
    request_id   text NOT NULL,
    role         text NOT NULL,
    token_id     identifier,
    login        identifier,
    member_id    identifier,
    method       text NOT NULL,
    path         text NOT NULL,
    -- Whose account the path leaves out.
    account_of   text,
    query        text,
    -- NULL until the request has been answered.
    status       smallint,
    location     text,
    PRIMARY KEY (community_id, number)
);
CREATE INDEX ON audit_entry (community_id, member_id) WHERE login IS NOT NULL;
CREATE TRIGGER never_removed BEFORE DELETE ON audit_entry FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Drawn anew after every change in a community, so that any replica can tell whether an answer that it kept still holds.
CREATE TABLE change_stamp (
    community_id identifier PRIMARY KEY,
    stamp        uuid NOT NULL
) WITH (fillfactor = 50);

-- What master data said before it was changed or removed.
CREATE TABLE superseded_row (
    community_id  identifier  NOT NULL,
    id            bigint      GENERATED ALWAYS AS IDENTITY,
    table_name    text        NOT NULL,
    content       jsonb       NOT NULL,
    superseded_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (community_id, id)
);

CREATE FUNCTION keep_superseded_row() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    old_row jsonb := to_jsonb(OLD);
BEGIN
    IF TG_OP = 'DELETE' OR old_row <> to_jsonb(NEW) THEN
        INSERT INTO superseded_row (community_id, table_name, content)
        VALUES (coalesce(old_row ->> 'community_id', old_row ->> 'id'), TG_TABLE_NAME, old_row);
    END IF;
    RETURN NULL;
END $$;

-- Long work. A row is written only by the service that runs its kind.
CREATE TABLE job (
    community_id identifier       NOT NULL,
    id           identifier       NOT NULL,
    kind         text             NOT NULL,
    state        text             NOT NULL CHECK (state IN ('queued', 'running', 'succeeded', 'failed')),
    progress     double precision NOT NULL DEFAULT 0,
    attempts     integer          NOT NULL DEFAULT 0,
    input        json             NOT NULL,
    result       json,
    problem      json,
    created_at   timestamptz      NOT NULL,
    finished_at  timestamptz,
    request_id   text,
    PRIMARY KEY (community_id, id)
);
CREATE INDEX ON job (community_id) WHERE finished_at IS NULL;

-- The file that a job works on, kept until the job ends so that any replica can take the job up.
CREATE TABLE job_attachment (
    community_id identifier NOT NULL,
    job_id       identifier NOT NULL,
    part         integer    NOT NULL,
    content      bytea      NOT NULL,
    PRIMARY KEY (community_id, job_id, part),
    FOREIGN KEY (community_id, job_id) REFERENCES job
);
ALTER TABLE job_attachment ALTER content SET STORAGE EXTERNAL;

-- db-scheduler's queues: one for each service's jobs, and one for gates so that no job can delay them.
CREATE TABLE metering_task (
    task_name            text        NOT NULL,
    task_instance        text        NOT NULL,
    task_data            bytea,
    execution_time       timestamptz NOT NULL,
    picked               boolean     NOT NULL,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      NOT NULL,
    priority             smallint,
    PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX ON metering_task (execution_time);
CREATE TABLE market_task (LIKE metering_task INCLUDING ALL);
CREATE TABLE billing_task (LIKE metering_task INCLUDING ALL);
CREATE TABLE gate_task (LIKE metering_task INCLUDING ALL);
