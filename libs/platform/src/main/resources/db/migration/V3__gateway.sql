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

-- A person who signs in. A login is in lower case, and is unique across communities.
CREATE TABLE account (
    login            identifier  PRIMARY KEY,
    community_id     identifier  NOT NULL REFERENCES community,
    role             text        NOT NULL CHECK (role IN ('OPERATOR', 'MEMBER', 'DSO')),
    member_id        identifier,
    subject          text        UNIQUE,
    password_hash    text,
    link_sha256      text        UNIQUE,
    link_expires_at  timestamptz,
    CHECK ((role = 'MEMBER') = (member_id IS NOT NULL))
);
CREATE INDEX ON account (community_id, login);

-- A browser's cookie, or an identity provider's JWT that the gateway has verified. These keep the database's time.
CREATE TABLE session (
    sha256     text        PRIMARY KEY,
    login      identifier  REFERENCES account ON DELETE CASCADE,
    token_id   identifier  REFERENCES token,
    expires_at timestamptz NOT NULL,
    CHECK ((login IS NULL) <> (token_id IS NULL))
);
CREATE INDEX ON session (login);
CREATE INDEX ON session (expires_at);

CREATE TABLE sign_in_attempt (
    login_sha256 text        PRIMARY KEY,
    attempts     integer     NOT NULL,
    first_at     timestamptz NOT NULL
);
CREATE INDEX ON sign_in_attempt (first_at);

-- Read by every service, each of which checks its callers itself.
CREATE VIEW active_token AS
SELECT sha256, community_id, role, member_id, id AS token_id, NULL AS login FROM token WHERE revoked_at IS NULL
UNION ALL
SELECT session.sha256, community_id, role, member_id, NULL, login FROM session JOIN account USING (login) WHERE expires_at > now()
UNION ALL
SELECT session.sha256, community_id, role, member_id, token_id, NULL FROM session JOIN token ON token.id = token_id
WHERE expires_at > now() AND revoked_at IS NULL;
