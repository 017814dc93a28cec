-- Adding a column fires no trigger and rewrites no row, so issued runs and their bills stay as they are.

-- The version of the billing rules that made the run. Release 1 does not name the column, and its rules are version 1.
ALTER TABLE billing_run ADD COLUMN rules_version integer NOT NULL DEFAULT 1;

-- As JSON: the messages of which "warnings" and "basis" are the English. NULL in the rows that release 1 wrote.
ALTER TABLE billing_run ADD COLUMN warning_messages text;
ALTER TABLE bill_line ADD COLUMN basis_message text;
