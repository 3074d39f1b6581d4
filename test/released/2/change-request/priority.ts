import { type McpttRequest, type Procedures, rejection } from 'mcptt-conformance/changes';

export default {
  '6.3.3.1.17': (original: (request: McpttRequest) => unknown, request: McpttRequest) =>
    request.emergency ? rejection('6.3.3.1.17', 'invalid combination') : original(request),
} satisfies Procedures;
