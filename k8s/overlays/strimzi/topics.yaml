# kustomization.yaml gives them all the same partitions and replicas.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.stations}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.readings}
spec:
  config: {cleanup.policy: delete, retention.ms: "2592000000", message.timestamp.type: LogAppendTime}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.submissions}
spec:
  config: {cleanup.policy: delete, retention.ms: "-1"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.observations}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.rejections}
spec:
  config: {cleanup.policy: delete, retention.ms: "2592000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.estimates}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.calibrations}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.donors}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.offers}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.station-years}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.errors}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.refit-requests}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.alerts}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "315360000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.summaries}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "2592000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.resources}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "2592000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.overviews}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "2592000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.neighbours}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "2592000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.progress}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "2592000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.dead-letters}
spec:
  config: {cleanup.policy: delete, retention.ms: "2592000000"}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: gham.schemas}
spec:
  config: {cleanup.policy: compact, delete.retention.ms: "2592000000"}
