// The Prometheus metrics that `--metrics-port` serves.
import { Counter, collectDefaultMetrics, Histogram, Registry } from 'prom-client';

/** Labels are route patterns, campus ids and outcomes: nothing that tells one student from another. */
export class Metrics {
  readonly registry = new Registry();
  readonly requests = new Histogram({
    name: 'hftl_request_seconds',
    help: 'Requests to the proxy.',
    labelNames: ['route', 'status'],
    buckets: [0.01, 0.1, 0.5, 2, 10, 60],
    registers: [this.registry],
  });
  readonly campusRequests = new Counter({
    name: 'hftl_campus_requests_total',
    help: 'Requests to a campus.',
    labelNames: ['campus', 'outcome'],
    registers: [this.registry],
  });
  readonly tunnels = new Counter({
    name: 'hftl_tunnels_total',
    help: 'Sealed sign-ins, by how their tunnel ended.',
    labelNames: ['campus', 'end'],
    registers: [this.registry],
  });
  readonly pushes = new Counter({
    name: 'hftl_pushes_total',
    help: 'Requests to a push service.',
    labelNames: ['outcome'],
    registers: [this.registry],
  });

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }
}
