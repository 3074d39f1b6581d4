# Four shards of one load run, as an Indexed Job. It has not been run on a cluster.
#
# It needs an image with `mcptt` on its PATH, a ReadWriteMany claim named mcptt-results, and pods that the server can
# reach at their own addresses. The target file must have "tokens: { key: token-key.pem }", so that all sign alike.
#
#   kubectl create secret generic mcptt-load --from-file=target.yaml --from-file=token-key.pem \
#     --from-file=profile.yaml=busy-hour.yaml
#   kubectl create configmap mcptt-load --from-literal=START_AT=$(($(date +%s) + 300))
#   kubectl apply -f kubernetes-job.yaml
#
# START_AT must leave time to schedule the pods and prepare the users. Afterwards, wherever the claim is mounted:
#
#   mcptt merge /results/shard-* --out /results/all
apiVersion: batch/v1
kind: Job
metadata:
  name: mcptt-load
spec:
  completionMode: Indexed
  # These two, and the number after the slash in --shard, must be equal.
  completions: 4
  parallelism: 4
  # A shard that fails a threshold is not run again, and does not end the others.
  backoffLimitPerIndex: 0
  template:
    spec:
      restartPolicy: Never
      # On SIGTERM a shard releases its calls, logs its users off and reports.
      terminationGracePeriodSeconds: 120
      containers:
        - name: shard
          image: registry.example.com/mcptt-conformance
          command: [sh, -c]
          args:
            - >-
              shard=$(expr $JOB_COMPLETION_INDEX + 1);
              exec mcptt load /load/profile.yaml --target /load/target.yaml
              --shard $shard/4 --start-at $START_AT --workers 2 --out /results/shard-$shard
          envFrom:
            - configMapRef: { name: mcptt-load }
          # No limit on the CPU: a generator that is throttled falls behind.
          resources:
            requests: { cpu: '2', memory: 1Gi }
          volumeMounts:
            - { name: load, mountPath: /load, readOnly: true }
            - { name: results, mountPath: /results }
      volumes:
        - name: load
          secret: { secretName: mcptt-load }
        - name: results
          persistentVolumeClaim: { claimName: mcptt-results }
