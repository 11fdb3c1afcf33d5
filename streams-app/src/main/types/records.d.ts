// The API's JSON, as far as the dashboard reads it. /api/v1/openapi.json describes each field.

interface Service {
  tokenRequired: boolean;
  readsClosed: boolean;
  signedInAs: string | null;
  operator: boolean;
  sendsMail: boolean;
  fileLimitBytes: number;
}
interface AccessToken {
  name: string;
  digest: string;
  writes: boolean;
  fisheries: string[] | null;
  createdAt: string;
}
interface Pulse {
  following: boolean;
}

interface EscapementGoal {
  river: string;
  lower: number;
  upper: number | null;
}
interface FisheryDefinition {
  id: string;
  name: string | null;
  species: string | null;
  timeZone: string;
  season: { opens: string; closes: string } | null;
  districts: { name: string; rivers: string[] }[];
  seaStation: string | null;
  otherStations: string[];
  lengthKind: string;
  goals: EscapementGoal[];
  goalRisk: number;
  alerts: { kind: string; threshold: number | null; station: string | null; enabled: boolean }[];
  synthetic: boolean;
  implied: boolean;
  reportedAt: string | null;
}
interface RunModel {
  model: string;
  pooled: boolean;
  inputs: string[];
}
interface FeedHealth {
  succeededAt: string | null;
  problem: string | null;
}
interface Feeds {
  stations: (FeedHealth & { station: string; series: string; latestReading: string | null })[];
  tables: (FeedHealth & { name: string; latestValue: string | null })[];
}

type Intervals = Record<`${"lower" | "upper"}${50 | 80 | 95}`, number>;
interface Estimate {
  fish: number;
  intervals: Intervals | null;
}
interface ModelForecast {
  model: string;
  estimate: Estimate | null;
  weight: number;
  reason?: string | null;
}
interface InputUsed {
  input: string;
  value: number | null;
  unit: string;
  through: string | null;
}
interface PlaceForecast {
  district: string | null;
  kind: "DISTRICT" | "RIVER";
  name: string;
  counted: number;
  estimate: Estimate;
}
interface GoalOutlook extends EscapementGoal {
  counted: number;
  chanceOfMeeting: number;
  chanceOfExceeding: number | null;
  harvestAvailable: number;
  risk: number;
}
interface Forecast {
  fishery: string;
  season: number;
  asOf: string;
  revision: number;
  issuedAt: string;
  combined: Estimate | null;
  counted: number;
  models: ModelForecast[];
  inputs: InputUsed[];
  progress: { sharePassed: number; peakDate: string; medianDate: string; daysLate: number } | null;
  arrivals: { date: string; estimate: Estimate }[];
  movements: { input: string; fish: number }[];
  places: PlaceForecast[];
  goals: GoalOutlook[];
  notes: string[];
}

interface TrackRecord {
  model: string;
  seasons: number;
  mape: number;
  bias: number;
  coverage50: number | null;
  coverage80: number | null;
  coverage95: number | null;
  skill: number | null;
}
interface ModelScore extends ModelForecast {
  estimate: Estimate;
  percentError: number;
}
interface DayScore {
  date: string;
  counted: number;
  models: ModelScore[];
  trackRecord: TrackRecord[];
}
interface SeasonScore {
  season: number;
  finalRun: number;
  days: DayScore[];
}

interface SiblingRegression {
  age: string;
  lastSeason: number | null;
  intercept: number;
  slope: number;
  siblingOffset: number;
  offset: number;
}
interface AgeOutlook {
  age: string;
  estimate: Estimate;
  weights: Record<string, number>;
  sibling: SiblingRegression | null;
}
interface StockOutlook {
  stock: string;
  estimate: Estimate;
  observed: number | null;
  ages: AgeOutlook[];
}
interface SeasonOutlook {
  season: number;
  combined: Estimate;
  own: Estimate;
  agency: number | null;
  observed: number | null;
  stocks: StockOutlook[];
  covariates: Record<string, number>;
}
interface SeasonInputs {
  season: number;
  values: {
    input: string;
    name: string;
    part: string;
    date: string | null;
    value: number;
    knownFrom: string | null;
  }[];
}
interface SeasonStatus {
  fishery: string;
  season: number;
  stage: "OUTLOOK" | "UNDER_WAY" | "ENDED" | "OTHER";
  reason: string;
  counted: number;
  lastReport: string | null;
  run: number | null;
  learnedFrom: boolean;
  whyNot: string | null;
}

type SeriesKind = "CATCH" | "ESCAPEMENT" | "TEST_FISHERY" | "LENGTH_TO_DATE" | "FISH_MEASURED";
interface DailySeries {
  kind: SeriesKind;
  place: string;
  district: string | null;
  firstDate: string;
  values: (number | null)[];
}
interface SeasonSummary {
  season: number;
  finalRun: number | null;
  preseason: { source: string; fish: number }[];
  series: DailySeries[];
}
interface StationMonth {
  month: string;
  mean: number | null;
  days: (number | null)[];
}

interface Alert {
  id: string;
  fishery: string | null;
  kind: string;
  subject: string;
  state: "RAISED" | "CLEARED";
  date: string;
  message: string;
  issuedAt: string;
  current?: string;
  acknowledgement?: { by: string | null; at: string } | null;
}
interface Recipient {
  address: string;
  fisheries: string[] | null;
  alerts: boolean;
  briefingAt: string | null;
  timeZone: string;
  mailing?: { at: string; failure: string | null } | null;
}
interface DeadLetter {
  topic: string;
  partition: number;
  offset: number;
  receivedAt: string;
  value: string | null;
  truncated: boolean;
  fishery: string | null;
  cause: string;
  resolvedAt: string | null;
}

interface ImportOption {
  option: string;
  description: string;
  choices: string[];
}
interface FileReport {
  file: string;
  format: string;
  holds: string;
  columns: Record<string, string>;
  rows: number;
  events: number;
  firstDate: string | null;
  lastDate: string | null;
  places: string[];
  notes: string[];
  sample: Record<string, unknown>[];
}
interface FileChoice {
  option: string;
  value: string;
  blank: string;
  label: string;
  adds: boolean;
}

interface FileQuestion {
  text: string;
  choices: FileChoice[];
}

interface Doubt {
  id: string;
  rule: string;
  message: string;
  setAside: boolean;
  names: string[];
}

interface Batch {
  id: string;
  sentAt: string;
  who: string;
  source: string;
  what: string;
  undone: boolean;
}

interface Change {
  lines: string[];
  doubts: Doubt[];
}

interface Preview {
  change: Change | null;
  fishery: string;
  canSend: boolean;
  species: string[];
  hasItsSpecies: boolean;
  events: number;
  problemCount: number;
  notes: string[];
  files: FileReport[];
  problems: {
    line: number;
    message: string;
    settledBy: ImportOption | null;
    question?: FileQuestion;
  }[];
}
