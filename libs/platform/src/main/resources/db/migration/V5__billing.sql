CREATE TABLE billing_run (
    community_id identifier  NOT NULL REFERENCES community,
    id           identifier  NOT NULL,
    starts_at    timestamptz NOT NULL,
    ends_at      timestamptz NOT NULL CHECK (ends_at > starts_at),
    method       text        NOT NULL,
    -- For a correction: the original run, and 1 for the first correction of it, 2 for the next.
    corrects     identifier,
    correction   integer     NOT NULL CHECK ((correction = 0) = (corrects IS NULL)),
    -- As JSON: the revision of the readings, the meters' holders, the tariffs and the replays that it was computed from.
    inputs       text        NOT NULL,
    warnings     text[]      NOT NULL,
    total        numeric     NOT NULL,
    unrounded_total       numeric NOT NULL,
    total_without_sharing numeric NOT NULL,
    created_at   timestamptz NOT NULL,
    issued_at    timestamptz,
    PRIMARY KEY (community_id, id),
    FOREIGN KEY (community_id, corrects) REFERENCES billing_run
);
CREATE UNIQUE INDEX ON billing_run (community_id, corrects, correction) WHERE issued_at IS NOT NULL;
CREATE TRIGGER final_once_issued BEFORE UPDATE OR DELETE ON billing_run
    FOR EACH ROW WHEN (OLD.issued_at IS NOT NULL) EXECUTE FUNCTION refuse_change();

CREATE TABLE bill (
    community_id          identifier NOT NULL,
    run_id                identifier NOT NULL,
    member_id             identifier NOT NULL,
    id                    identifier NOT NULL,
    total_without_sharing numeric    NOT NULL,
    -- Given on issue: from 1 in each community, with no gaps.
    number                bigint,
    PRIMARY KEY (community_id, run_id, member_id),
    UNIQUE (community_id, number),
    FOREIGN KEY (community_id, run_id) REFERENCES billing_run
);
CREATE INDEX ON bill (community_id, member_id, number);
CREATE TRIGGER final_once_issued BEFORE UPDATE OR DELETE ON bill
    FOR EACH ROW WHEN (OLD.number IS NOT NULL) EXECUTE FUNCTION refuse_change();

-- On a correction's bill, energy and amount are differences.
CREATE TABLE bill_line (
    community_id identifier NOT NULL,
    run_id       identifier NOT NULL,
    member_id    identifier NOT NULL,
    kind         text       NOT NULL,
    energy_mwh   bigint     NOT NULL,
    amount       numeric    NOT NULL,
    PRIMARY KEY (community_id, run_id, member_id, kind),
    FOREIGN KEY (community_id, run_id, member_id) REFERENCES bill
);

-- A debit is positive. The entries of one transaction sum to zero.
CREATE TABLE ledger_entry (
    community_id identifier  NOT NULL,
    number       bigint      NOT NULL,
    transaction  identifier  NOT NULL,
    run_id       identifier  NOT NULL,
    account      identifier  NOT NULL,
    amount       numeric     NOT NULL,
    posted_at    timestamptz NOT NULL,
    PRIMARY KEY (community_id, number),
    FOREIGN KEY (community_id, run_id) REFERENCES billing_run
);

CREATE FUNCTION refuse_imbalance() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF EXISTS (SELECT FROM posted GROUP BY community_id, transaction HAVING sum(amount) <> 0) THEN
        RAISE EXCEPTION 'a ledger transaction does not sum to zero';
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER balanced AFTER INSERT ON ledger_entry
    REFERENCING NEW TABLE AS posted FOR EACH STATEMENT EXECUTE FUNCTION refuse_imbalance();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON ledger_entry FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON bill_line FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
