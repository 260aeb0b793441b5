import type { LensPlan } from '../../../src/contract/scheduling';
import type { LensSchedule } from '../../client/lens-schedule';
import type { LensPage } from '../../page/feature';

export interface PlanDialogProps {
  page: LensPage;
  schedule: LensSchedule;
  plan: LensPlan;
  onClose: () => void;
}
