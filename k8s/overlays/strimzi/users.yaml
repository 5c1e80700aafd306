# Strimzi puts each user's credentials in a Secret of the same name. A service's own prefix covers its changelog.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: gham-ingest
  labels: {strimzi.io/cluster: gham}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: gham.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.observations}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.progress}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.readings}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.rejections}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.schemas}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.stations}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.submissions}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham-ingest-, patternType: prefix}, operations: [Create, Read, Write, DescribeConfigs]}
      - {resource: {type: transactionalId, name: gham-ingest-, patternType: prefix}, operations: [Write]}
      - {resource: {type: group, name: gham-ingest}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: gham-model
  labels: {strimzi.io/cluster: gham}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: gham.alerts}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.calibrations}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.donors}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.estimates}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.neighbours}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.observations}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.offers}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.progress}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.refit-requests}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.schemas}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.station-years}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.stations}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham-model-, patternType: prefix}, operations: [Create, Read, Write, DescribeConfigs]}
      - {resource: {type: transactionalId, name: gham-model-, patternType: prefix}, operations: [Write]}
      - {resource: {type: group, name: gham-model}, operations: [Read]}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: gham-stats
  labels: {strimzi.io/cluster: gham}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: gham.alerts}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.calibrations}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.errors}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.estimates}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.progress}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.refit-requests}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.schemas}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.stations}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham-stats-, patternType: prefix}, operations: [Create, Read, Write, DescribeConfigs]}
      - {resource: {type: transactionalId, name: gham-stats-, patternType: prefix}, operations: [Write]}
      - {resource: {type: group, name: gham-stats}, operations: [Read]}
---
# It reads every service's inputs and offsets, to tell whether they are settled.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: gham-report
  labels: {strimzi.io/cluster: gham}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: gham.alerts}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.calibrations}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.dead-letters}, operations: [Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.donors}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.errors}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.estimates}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.neighbours}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.observations}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.offers}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.overviews}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.progress}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.readings}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.refit-requests}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.resources}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.schemas}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham.station-years}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.stations}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.submissions}, operations: [Read, DescribeConfigs]}
      - {resource: {type: topic, name: gham.summaries}, operations: [Read, Write, DescribeConfigs]}
      - {resource: {type: topic, name: gham-report-, patternType: prefix}, operations: [Create, Read, Write, DescribeConfigs]}
      - {resource: {type: transactionalId, name: gham-report-, patternType: prefix}, operations: [Write]}
      - {resource: {type: group, name: gham-report}, operations: [Read]}
      - {resource: {type: group, name: gham-ingest}, operations: [Describe]}
      - {resource: {type: group, name: gham-model}, operations: [Describe]}
      - {resource: {type: group, name: gham-stats}, operations: [Describe]}
---
# A source of readings. Kafka cannot hold it to some stations, as a token can.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: gham-feed
  labels: {strimzi.io/cluster: gham}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: gham.readings}, operations: [Write]}
---
# A reader of results.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: gham-planner
  labels: {strimzi.io/cluster: gham}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: gham.alerts}, operations: [Read]}
      - {resource: {type: topic, name: gham.calibrations}, operations: [Read]}
      - {resource: {type: topic, name: gham.errors}, operations: [Read]}
      - {resource: {type: topic, name: gham.estimates}, operations: [Read]}
      - {resource: {type: topic, name: gham.overviews}, operations: [Read]}
      - {resource: {type: topic, name: gham.resources}, operations: [Read]}
      - {resource: {type: topic, name: gham.stations}, operations: [Read]}
      - {resource: {type: topic, name: gham.summaries}, operations: [Read]}
      - {resource: {type: group, name: gham-planner, patternType: prefix}, operations: [Read]}
---
# For gham backup and gham restore, and for reading dead letters and rejections.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: gham-operator
  labels: {strimzi.io/cluster: gham}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - {resource: {type: topic, name: gham.dead-letters}, operations: [Read]}
      - {resource: {type: topic, name: gham.rejections}, operations: [Read]}
      - {resource: {type: topic, name: gham.schemas}, operations: [Read, Write]}
      - {resource: {type: topic, name: gham.stations}, operations: [Read, Write]}
      - {resource: {type: topic, name: gham.submissions}, operations: [Read, Write]}
      - {resource: {type: group, name: gham-operator, patternType: prefix}, operations: [Read]}
      - {resource: {type: transactionalId, name: gham-backup}, operations: [Write]}
      # A restore deletes the services' changelogs.
      - {resource: {type: topic, name: gham-ingest-, patternType: prefix}, operations: [Delete]}
      - {resource: {type: topic, name: gham-model-, patternType: prefix}, operations: [Delete]}
      - {resource: {type: topic, name: gham-stats-, patternType: prefix}, operations: [Delete]}
      - {resource: {type: topic, name: gham-report-, patternType: prefix}, operations: [Delete]}
