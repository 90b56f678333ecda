// The API's JSON, as far as the page reads it.

type Json = null | boolean | number | string | Json[] | JsonObject;
type JsonObject = { [name: string]: Json | undefined };

type Id = `${string}-${string}`;

interface Schema {
  type?: string | string[];
  enum?: string[];
  format?: string;
  default?: Json;
  description?: string;
  unit?: string;
  symbol?: string;
  sourceNames?: string[];
  group?: string;
  mentions?: "column" | "expression" | "term";
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  propertyNames?: Schema;
  additionalProperties?: Schema;
  required?: string[];
}

type DrawsBlock = JsonObject & { distributions?: Record<string, JsonObject>; preset?: string; vary?: string[] };

interface RunRequest {
  model: string;
  label?: string | null;
  parameters: JsonObject;
  ensemble?: DrawsBlock;
  sensitivity?: DrawsBlock;
  sweep?: JsonObject;
}

interface Output {
  name: string;
  meaning: string;
}

interface FollowUp {
  title: string;
  model: string;
  parameter: string;
  summary: string | null;
}

interface Headline {
  name: string;
  title: string;
  value: string;
  unit: string;
  detail: string;
}

interface Model {
  id: string;
  title: string;
  description: string;
  source: string;
  available: boolean;
  parameters: Schema & { properties: Record<string, Schema> };
  leadingParameters?: string[];
  placement?: { question: string; rank: number; example: string };
  followUps?: FollowUp[];
  outputs: { summary: Output[]; tables: Record<string, Output[]> };
  presets: { parameters: JsonObject; defaults: JsonObject }[];
  distributionPresets: { id: string; source: string; groups: Record<string, JsonObject> }[];
  examples: { file: string; request: RunRequest }[];
}

interface Fault {
  pointer: string;
  detail: string;
}

interface Problem {
  status: number;
  title: string;
  detail: string;
  errors?: Fault[];
}

interface Result {
  summary: JsonObject;
  tables: Record<string, Record<string, Json[]>>;
  units: Record<string, string>;
  fullUnits?: Record<string, string>;
  warnings: string[];
}

interface Run extends RunRequest {
  id: string;
  state: "queued" | "running" | "succeeded" | "failed" | "cancelled";
  progress: number;
  result: Result | null;
  error: Problem | null;
  provenance: { computeMilliseconds: number | null };
  submittedAt: string;
}

interface Dataset {
  id: string;
  name: string;
  rows: number;
  columns: { name: string; type: string; unit?: string }[];
  warnings: string[];
  uploadedAt: string;
}

interface Listing<T> {
  items: T[];
  next?: string | null;
}

/** What a view is given. The signal is aborted when the user leaves it. */
interface ViewContext {
  id: string;
  query: URLSearchParams;
  signal: AbortSignal;
}

type Content = Node | string | false | null | undefined | Content[];

declare const echarts: typeof import("echarts");
