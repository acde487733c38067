#!/usr/bin/env python3
"""Posts Busbar's issued statements to a double-entry ledger in SQLite. Needs only Python 3.8 or newer.

    BUSBAR_TOKEN=... python3 ledger.py http://127.0.0.1:8080 ledger.db [--follow]

The entries and the position in the feed commit together, so it may be killed at any moment:
on its next start nothing is lost and nothing is posted twice.
"""
import argparse
import http.client
import json
import os
import sqlite3
import sys
import time
import urllib.error
import urllib.request
from decimal import Decimal

SCHEMA = """
create table if not exists feed (position integer not null);
insert into feed select 0 where not exists (select 1 from feed);
create table if not exists entry (
    event text, owner text, version integer, month text, resource text, item text,
    account text, cents integer,  -- a debit is positive
    primary key (event, month, resource, item, account));
"""


def entries(event):
    """Two entries for each amount. 'billed' is what this version adds to the earlier ones."""
    if event["type"] != "io.busbar.statement-issued.v1":
        sys.exit(f"ledger: cannot post {event['type']}")
    statement = event["data"]
    for line in statement["entries"]:
        cents = int(line["billed"] * 100)
        if line["kind"] == "mwh" or cents == 0:
            continue
        earned = cents if line["kind"] == "credit" else -cents
        key = (event["id"], statement["owner"], statement["version"], line["month"], line["resource"], line["item"])
        yield (*key, "due-from-pjm", earned)
        yield (*key, "market-revenue", -earned)


def catch_up(server, ledger):
    more = True
    while more:
        (position,) = ledger.execute("select position from feed").fetchone()
        request = urllib.request.Request(
            f"{server}/settlement/api/v1/events?type=statement-issued&after={position}",
            headers={"Authorization": "Bearer " + os.environ["BUSBAR_TOKEN"]})
        with urllib.request.urlopen(request, timeout=60) as answer:
            page = json.load(answer, parse_float=Decimal)
        with ledger:
            for event in page["items"]:
                ledger.executemany("insert into entry values (?, ?, ?, ?, ?, ?, ?, ?)", entries(event))
            ledger.execute("update feed set position = ?", (page["next"],))
        more = page["more"]


def follow(server, ledger):
    while True:
        try:
            catch_up(server, ledger)
        except (OSError, http.client.HTTPException) as fault:
            if isinstance(fault, urllib.error.HTTPError) and fault.code < 500:
                raise
            print(f"ledger: will try again: {fault}", file=sys.stderr)
        time.sleep(1)


def main():
    parser = argparse.ArgumentParser(description="Posts Busbar's issued statements to a ledger.")
    parser.add_argument("server", help="such as http://127.0.0.1:8080")
    parser.add_argument("ledger", help="the SQLite file, made on first use")
    parser.add_argument("--follow", action="store_true", help="keep running")
    arguments = parser.parse_args()
    if "BUSBAR_TOKEN" not in os.environ:
        parser.error("set BUSBAR_TOKEN to a viewer's token")
    ledger = sqlite3.connect(arguments.ledger)
    ledger.executescript(SCHEMA)
    try:
        (follow if arguments.follow else catch_up)(arguments.server.rstrip("/"), ledger)
    except OSError as fault:
        sys.exit(f"ledger: {fault}")
    for owner, cents in ledger.execute("select owner, sum(cents) from entry where account = 'due-from-pjm' group by 1"):
        print(f"{owner}: {Decimal(cents).scaleb(-2)} due from PJM")


if __name__ == "__main__":
    main()
