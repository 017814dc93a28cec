CREATE TABLE billing_settings (
    community_id identifier PRIMARY KEY REFERENCES community,
    -- As JSON, in the form that the API gives, like all such columns here.
    settings     text       NOT NULL
);

CREATE TABLE billing_details (
    community_id identifier NOT NULL REFERENCES community,
    member_id    identifier NOT NULL,
    details      text       NOT NULL,
    PRIMARY KEY (community_id, member_id)
);

CREATE TABLE billing_run (
    community_id identifier  NOT NULL REFERENCES community,
    id           identifier  NOT NULL,
    starts_at    timestamptz NOT NULL,
    ends_at      timestamptz NOT NULL CHECK (ends_at > starts_at),
    kind         text        NOT NULL,
    method       text        NOT NULL,
    terms        text        NOT NULL,
    corrects     identifier,
    -- The issued runs that its bills are the difference from.
    replaces     text[]      NOT NULL CHECK ((cardinality(replaces) = 0) = (kind = 'ORIGINAL')),
    revenue      text        NOT NULL,
    warnings     text[]      NOT NULL,
    total        numeric     NOT NULL,
    unrounded_total       numeric NOT NULL,
    total_without_sharing numeric NOT NULL,
    created_at   timestamptz NOT NULL,
    issued_at    timestamptz,
    due_on       date,
    -- The billing settings at issue.
    sender       text,
    PRIMARY KEY (community_id, id),
    FOREIGN KEY (community_id, corrects) REFERENCES billing_run
);
CREATE TRIGGER final_once_issued BEFORE UPDATE OR DELETE ON billing_run
    FOR EACH ROW WHEN (OLD.issued_at IS NOT NULL) EXECUTE FUNCTION refuse_change();

-- As JSON: the revision of the readings, the meters' holders, the tariffs, replays and networks that a run was computed from.
CREATE TABLE billing_input (
    community_id identifier NOT NULL,
    run_id       identifier NOT NULL,
    inputs       text       NOT NULL,
    PRIMARY KEY (community_id, run_id),
    FOREIGN KEY (community_id, run_id) REFERENCES billing_run
);

CREATE TABLE bill (
    community_id          identifier NOT NULL,
    run_id                identifier NOT NULL,
    member_id             identifier NOT NULL,
    id                    identifier NOT NULL,
    total_without_sharing numeric    NOT NULL,
    member_name           text       NOT NULL,
    starts_at             timestamptz NOT NULL,
    ends_at               timestamptz NOT NULL,
    address               text[]     NOT NULL DEFAULT '{}',
    -- Given on issue: from 1 in each community, with no gaps.
    number                bigint,
    PRIMARY KEY (community_id, run_id, member_id),
    FOREIGN KEY (community_id, run_id) REFERENCES billing_run
);
-- Partial, so that a plan made while the table is still empty cannot choose them for looking up a draft.
CREATE UNIQUE INDEX ON bill (community_id, number) WHERE number IS NOT NULL;
CREATE INDEX ON bill (community_id, member_id, number) WHERE number IS NOT NULL;
CREATE TRIGGER final_once_issued BEFORE UPDATE OR DELETE ON bill
    FOR EACH ROW WHEN (OLD.number IS NOT NULL)
    EXECUTE FUNCTION refuse_all_but_erasure('{"member_name": "Former member", "address": []}');

-- Except on an original run's bill, energy and amount are differences.
CREATE TABLE bill_line (
    community_id identifier NOT NULL,
    run_id       identifier NOT NULL,
    member_id    identifier NOT NULL,
    kind         text       NOT NULL,
    energy_mwh   bigint     NOT NULL,
    amount       numeric    NOT NULL,
    -- The mean, before the amount was rounded.
    price        numeric,
    basis        text,
    PRIMARY KEY (community_id, run_id, member_id, kind),
    FOREIGN KEY (community_id, run_id, member_id) REFERENCES bill
);

-- A debit is positive. The entries of one transaction sum to zero.
CREATE TABLE ledger_entry (
    community_id identifier  NOT NULL,
    number       bigint      NOT NULL,
    transaction  identifier  NOT NULL,
    run_id       identifier,
    account      identifier  NOT NULL,
    amount       numeric     NOT NULL,
    posted_at    timestamptz NOT NULL,
    PRIMARY KEY (community_id, number),
    FOREIGN KEY (community_id, run_id) REFERENCES billing_run
);
CREATE INDEX ON ledger_entry (community_id, account);

-- Positive is from the member.
CREATE TABLE payment (
    community_id identifier NOT NULL REFERENCES community,
    member_id    identifier NOT NULL,
    id           identifier NOT NULL,
    amount       numeric    NOT NULL,
    paid_on      date       NOT NULL,
    reference    text,
    PRIMARY KEY (community_id, member_id, id)
);

CREATE TABLE payment_order (
    community_id identifier NOT NULL REFERENCES community,
    id           identifier NOT NULL,
    summary      text       NOT NULL,
    -- NULL once a member in it has been erased.
    file         text,
    PRIMARY KEY (community_id, id)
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
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON billing_input FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON payment FOR EACH ROW EXECUTE FUNCTION refuse_all_but_erasure('{"reference": null}');
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON payment_order FOR EACH ROW EXECUTE FUNCTION refuse_all_but_erasure('{"file": null}');
