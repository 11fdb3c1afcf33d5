// The records of scenarios.avdl and projections.avdl as the API writes them, and its list of models.

interface FigureLimit {
  figure: string;
  below: number | null;
  above: number | null;
}

interface Scenario {
  id: string;
  name: string | null;
  model: string;
  parameters: Record<string, string>;
  stations: Record<string, string>;
  stock: string | null;
  anomalies: string | null;
  grids: Record<string, string>;
  warming: { year: number; warmingC: number }[];
  thresholds: FigureLimit[];
  seed: number;
}

interface ProjectionJob {
  scenario: Scenario;
  revision: number;
  reason: string;
  state: "RUNNING" | "DONE" | "FAILED";
  stepsDone: number;
  steps: number;
  cause: string | null;
  orderedAt: string;
  endedAt: string | null;
}

interface SummaryFigure {
  key: string;
  label: string;
  value: number | null;
  unit: string;
  warning: string | null;
}

interface DataTable {
  name: string;
  title: string;
  columns: { name: string; numbers: (number | null)[]; texts: string[] }[];
}

interface PlotSeries {
  name: string;
  style: "LINE" | "DASHED" | "POINTS" | "BARS";
  x: number[];
  y: (number | null)[];
  bands: { level: number; lower: (number | null)[]; upper: (number | null)[] }[];
}

interface Plot {
  name: string;
  title: string;
  xLabel: string;
  yLabel: string;
  series: PlotSeries[];
}

interface Projection {
  scenario: Scenario;
  revision: number;
  title: string;
  citation: string;
  settings: Record<string, string>;
  summary: SummaryFigure[];
  charts: Plot[];
  tables: DataTable[];
  maps: { name: string; title: string }[];
  inputsUsed: string[];
  notes: string[];
  issuedAt: string;
}

interface ModelParameter {
  name: string;
  doc: string;
  kind: "NUMBER" | "INTEGER" | "NUMBERS" | "CHOICE" | "CHOICES" | "FLAG";
  unit: string;
  range: string;
  advanced: boolean;
  choices: string[];
}

interface ProjectionModel {
  name: string;
  title: string;
  citation: string;
  presetKey: string;
  presets: { name: string; doc: string; values: Record<string, string> }[];
  parameters: ModelParameter[];
  stations: { name: string; doc: string; variable: string }[];
  tables: { name: string; doc: string }[];
  grids: { name: string; doc: string; source: "FILE" | "ANOMALIES" }[];
  thresholds: FigureLimit[];
}

interface WatchedStation {
  role: string;
  station: string;
  unit: string;
  lastDay: string | null;
  lastValue: number | null;
  dueBy: string | null;
  periodStart: string | null;
  periodEnd: string | null;
  daysInHand: number;
  anomaly: number | null;
}

interface ScenarioWatch {
  scenario: string;
  stations: WatchedStation[];
  provisional: boolean;
}

interface FigureChange {
  key: string;
  label: string;
  unit: string;
  before: number | null;
  after: number | null;
}

interface ProjectionUpdate {
  revision: number;
  reason: string;
  issuedAt: string;
  figures: FigureChange[];
}

interface ProjectionHistory {
  provisional: boolean;
  updates: ProjectionUpdate[];
}
