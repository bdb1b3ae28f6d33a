// Each policy in enough detail to run it by hand, ties included.
import type { Posed } from './types.ts';

const LG = 'Here lg x is log₂ x rounded down.';
const NEXT_POWER = 'w′ is the next power of two above w, so 3 becomes 4 and 4 becomes 8';
const BY_SCORE = 'A job stays in the bin it enters. The top job of the bin with the highest score runs.';
const PROCESSING_BINS = `Processing-time bin i takes the jobs with 2ⁱ < p ≤ 2ⁱ⁺¹. In it ${NEXT_POWER}. The largest w′ is on top, then the least work left. The score is the sum of w′, but the top job counts half once it has at most 2ⁱ left.`;
const DENSITY_BINS = `Density bin i takes the jobs with 2ⁱ ≤ p/w < 2ⁱ⁺¹. In it w′ = p/2ⁱ. The largest lg w′ is on top, then a job that has started. The score adds three things: the w′ of the jobs below the top, the largest power of two that is at most the top job's w′, and the top job's work left divided by 2ⁱ. ${LG}`;
const WEIGHT_BINS = `Weight bin i takes the jobs with w′ = 2ⁱ, where ${NEXT_POWER}. The least work left is on top. The score is the sum of w′.`;

const DETAILS: Readonly<Record<string, readonly string[]>> = {
  'log-p': [BY_SCORE, PROCESSING_BINS],
  'log-d': [BY_SCORE, DENSITY_BINS],
  'log-w': [BY_SCORE, WEIGHT_BINS],
  'log-min': [
    'An arriving job enters its processing-time bin if that is open, else its density bin, else its weight bin. If none is open, it opens all three and enters the weight bin. Bins never close.',
    BY_SCORE,
    PROCESSING_BINS,
    DENSITY_BINS,
    WEIGHT_BINS,
  ],
  ckz: [
    `${NEXT_POWER}, and a job's class is lg(work left / w′). ${LG}`,
    'For each w′, heaviest first, take its job with the least work left. It runs if its w′ exceeds the total w′ of the jobs that have both a smaller w′ and a smaller class.',
  ],
};

const FIRST_COME = 'the job released first, then the one higher in the table';
const STEADY_TIE = `Between bins of equal score, the top job with the larger w′ runs, then the one with less work left. Other ties go to ${FIRST_COME}.`;
const DENSITY_TIE = 'Density bins of equal score run together, bin i at a share proportional to 2ⁱ.';

const TIES: Readonly<Record<string, string>> = {
  'log-p': STEADY_TIE,
  'log-w': STEADY_TIE,
  'log-d': `${DENSITY_TIE} Within a bin, a tie goes to ${FIRST_COME}.`,
  'log-min': `At equal scores a density bin yields to the other kinds. ${DENSITY_TIE} ${STEADY_TIE.replace('Between bins', 'Between other bins')}`,
  wps: 'No tie can matter: all jobs that are alive run.',
  wsetf: 'Tied jobs run together, at shares proportional to their weights.',
};

export function ruleOf({ policy }: Pick<Posed, 'policy'>): readonly string[] {
  return DETAILS[policy.id] ?? [policy.rule];
}

export function tieRuleOf({ recipe }: Posed): string {
  if (recipe.kind === 'bins') return `A tie for the top of a bin goes to ${FIRST_COME}.`;
  if (recipe.policy !== 'rr') return TIES[recipe.policy] ?? `A tie goes to ${FIRST_COME}.`;
  const place = recipe.rrTies === 'preempted' ? 'behind' : 'ahead of';
  return `A job that arrives just as a turn ends queues ${place} the job whose turn ended. Jobs that arrive together queue in the table's order.`;
}

interface ReasonWords {
  /** Ends the sentence "It runs because…". */
  readonly because: string;
  /** The label of the number that goes with it. */
  readonly value?: string;
}

const REASONS: Readonly<Record<string, ReasonWords>> = {
  earliest: { because: 'it was released first', value: 'Its release time' },
  shortest: { because: 'it has the smallest size p', value: 'Its size' },
  'least-remaining': { because: 'it has the least work left', value: 'Its work left' },
  heaviest: { because: 'it has the largest weight', value: 'Its weight' },
  'weight-per-size': { because: 'it has the largest weight ÷ size', value: 'Its weight ÷ size' },
  'weight-per-remaining': {
    because: 'it has the largest weight ÷ work left',
    value: 'Its weight ÷ work left',
  },
  started: { because: 'it has started, and the policy never preempts' },
  queue: { because: 'it is at the head of the queue' },
  score: { because: 'it is on top of a bin with the highest score', value: 'That score' },
  outweighs: {
    because: 'its w′ exceeds that of the lighter jobs of a smaller class',
    value: 'The total w′ of those lighter jobs',
  },
  'by-weight': {
    because: 'every job that is alive runs, in proportion to its weight',
    value: 'The total weight alive',
  },
  'least-served': { because: 'it has the least work done ÷ weight', value: 'Its work done ÷ weight' },
};

export function reasonWords(id: string): ReasonWords {
  return REASONS[id] ?? { because: "the policy's own rule ranks it first" };
}
