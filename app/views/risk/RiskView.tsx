import { useIsSlide } from '@app/project/present';
import { SpreadControl } from '@app/project/SpreadControl';
import { Button } from '@app/ui/Button';
import { Popover } from '@app/ui/Popover';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import type { Project } from '@core/project/model';
import { defaultDistribution, hasEstimates, usesEstimates } from '@core/risk/distributions';
import { DEFAULT_REPLICATIONS } from '@core/risk/settings';
import { formatNumber, plural } from '@core/text';
import { Info, SlidersHorizontal } from 'lucide-react';
import { useEffect } from 'react';
import { roll, showTab } from './actions';
import { ActivitiesTab } from './activities/ActivitiesTab';
import { AnswersTab } from './answers/AnswersTab';
import { ChainTab } from './chain/ChainTab';
import { DeadlineTab } from './deadline/DeadlineTab';
import { PolicyControls } from './PolicyControls';
import { PoliciesTab } from './policies/PoliciesTab';
import { RollControls } from './RollControls';
import { RollsTab } from './rolls/RollsTab';
import { pauseSimulation, simulate, useRiskRun } from './runner';
import { RISK_TABS, type RiskTab, useRisk } from './store';
import './risk.css';

const SAMPLE_TABS = {
  answers: AnswersTab,
  deadline: DeadlineTab,
  activities: ActivitiesTab,
  policies: PoliciesTab,
  chain: ChainTab,
};

/** The characters that fit on a slide's button for the settings. */
const MAX_CAPTION = 20;

export function RiskView({ project }: { project: Project }) {
  const { tab, method, distribution, seed, replications } = useRisk();
  const busy = useRiskRun((state) => state.busy);
  const isSlide = useIsSlide();
  useEffect(() => {
    simulate(project, { method, distribution, seed }, replications);
  }, [project, method, distribution, seed, replications]);
  useEffect(() => () => void pauseSimulation(), []);

  const drawnFrom = distribution ?? defaultDistribution(project);
  const caption = `${method} · ${drawnFrom}`;
  const settings = (
    <>
      <PolicyControls project={project} />
      <SpreadControl />
      <Assumptions />
    </>
  );
  const tabMenu = (className?: string) => (
    <Select label="Picture" className={className} value={tab} onChange={(next) => showTab(next as RiskTab)}>
      {Object.entries(RISK_TABS).map(([id, title]) => (
        <option key={id} value={id}>
          {title}
        </option>
      ))}
    </Select>
  );
  return (
    <>
      {isSlide ? (
        <div className="toolbar flex-nowrap">
          {tabMenu('shrink-0')}
          <Popover
            label="Policy and distribution"
            className="flex w-96 flex-wrap gap-2"
            trigger={
              <Button title="Policy and distribution" className="px-2">
                {caption.length <= MAX_CAPTION ? (
                  caption
                ) : (
                  <>
                    <SlidersHorizontal aria-hidden /> {drawnFrom}
                  </>
                )}
              </Button>
            }
          >
            {settings}
          </Popover>
          <RollControls />
        </div>
      ) : (
        <div className="toolbar">{settings}</div>
      )}
      <div
        aria-busy={busy}
        className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 pb-28 desk:pb-2.5 presenting:gap-1.5 presenting:p-1.5"
      >
        {!isSlide && (
          <div className="flex shrink-0 items-center gap-2.5">
            <div className="flex max-sm:hidden">
              <Segmented label="Picture" value={tab} options={RISK_TABS} onChange={showTab} />
            </div>
            {tabMenu('flex-1 sm:hidden')}
            <RollControls />
          </div>
        )}
        <CurrentTab project={project} />
      </div>
    </>
  );
}

function CurrentTab({ project }: { project: Project }) {
  const { tab, replications, distribution } = useRisk();
  const { model, summary, error } = useRiskRun();
  if (error) {
    return (
      <div className="card m-auto max-w-lg space-y-3 p-6">
        <h2 className="text-base font-semibold">This cannot be simulated yet</h2>
        <p role="alert" className="wrap-anywhere">
          {error}
        </p>
        {distribution && usesEstimates(distribution) && !hasEstimates(project) && <SpreadControl look="primary" />}
      </div>
    );
  }
  const waiting = <p className="m-auto text-faint">{replications > 0 ? 'Rolling…' : 'Scheduling…'}</p>;
  if (model?.project !== project) return waiting;
  if (tab === 'rolls') return <RollsTab {...{ model, summary, replications }} />;
  const Tab = SAMPLE_TABS[tab];
  if (replications > 0) return summary ? <Tab {...{ project, model, summary, replications }} /> : waiting;
  return (
    <div className="m-auto space-y-3 p-6 text-center text-soft">
      <p>Nothing is rolled yet.</p>
      <Button onClick={() => roll(DEFAULT_REPLICATIONS)}>Roll {formatNumber(DEFAULT_REPLICATIONS)} times</Button>
    </div>
  );
}

/** What the project forces on the simulation, such as the rule for an FF link. */
function Assumptions() {
  const notes = useRiskRun(({ model }) => model?.notes);
  if (!notes?.length) return null;
  return (
    <Popover
      label="Assumptions"
      className="w-96 space-y-2 wrap-anywhere"
      trigger={
        <Button look="quiet">
          <Info aria-hidden /> {plural(notes.length, 'assumption')}
        </Button>
      }
    >
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </Popover>
  );
}
