#!/usr/bin/env python3
"""Prints what one of Gham's topics holds, a JSON line for each record, and stops at its end.

Usage: consume.py [TOPIC [STATION [BOOTSTRAP_SERVERS [REGISTRY_URL]]]]
The station * means every one.
Needs the packages confluent-kafka and avro (in Debian, python3-confluent-kafka and python3-avro).
"""
import functools
import io
import json
import sys
import urllib.request

import avro.io
import avro.schema
from confluent_kafka import OFFSET_BEGINNING, Consumer, KafkaError, KafkaException, TopicPartition

DEFAULTS = ["gham.estimates", "*", "127.0.0.1:9092", "http://127.0.0.1:8080/registry"]
topic, station, servers, registry = sys.argv[1:] + DEFAULTS[len(sys.argv) - 1:]


@functools.lru_cache
def reader(schema_id: int) -> avro.io.DatumReader:
    with urllib.request.urlopen(f"{registry}/schemas/ids/{schema_id}") as answer:
        return avro.io.DatumReader(avro.schema.parse(json.load(answer)["schema"]))


def decode(value: bytes) -> object:
    """A zero byte, the schema's id in four bytes, then Avro."""
    return reader(int.from_bytes(value[1:5], "big")).read(avro.io.BinaryDecoder(io.BytesIO(value[5:])))


consumer = Consumer({
    "bootstrap.servers": servers,
    "group.id": "planners-example",
    "isolation.level": "read_committed",
    "enable.auto.commit": False,
    "enable.partition.eof": True,
})
unread = set(consumer.list_topics(topic, timeout=30).topics[topic].partitions)
consumer.assign([TopicPartition(topic, partition, OFFSET_BEGINNING) for partition in unread])
while unread:
    record = consumer.poll()
    if not record.error():
        key = record.key().decode()
        if station in ("*", key.split("/")[0]):
            # A later record of a key replaces the earlier one, and a null value withdraws it.
            print(json.dumps({"key": key, "value": record.value() and decode(record.value())}, default=str))
    elif record.error().code() == KafkaError._PARTITION_EOF:
        unread.discard(record.partition())
    else:
        raise KafkaException(record.error())
consumer.close()
