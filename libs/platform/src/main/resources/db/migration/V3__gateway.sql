-- Only a token's SHA-256 is kept. An administrator's token belongs to no community.
CREATE TABLE token (
    id           identifier  PRIMARY KEY,
    community_id identifier  REFERENCES community,
    role         text        NOT NULL CHECK (role IN ('ADMIN', 'OPERATOR', 'MEMBER', 'DSO', 'DEVICE')),
    member_id    identifier,
    sha256       text        NOT NULL UNIQUE,
    created_at   timestamptz NOT NULL,
    revoked_at   timestamptz,
    CHECK ((role = 'ADMIN') = (community_id IS NULL)),
    CHECK (role <> 'MEMBER' OR member_id IS NOT NULL)
);
CREATE INDEX ON token (community_id, id);

-- Read by every service, each of which checks its callers itself.
CREATE VIEW active_token AS
SELECT sha256, community_id, role, member_id
FROM token
WHERE revoked_at IS NULL;
