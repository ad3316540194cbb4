import { fragmentOf } from '@app/project/links/link';
import { useView } from '@app/project/view';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { isServed } from '@app/ui/host';
import { Copy, Download } from 'lucide-react';
import { useEffect, useState } from 'react';
import { downloadProject } from '../export/save-export';
import { currentBody } from '../routing/address';
import { copyLink } from './copy-link';
import { EmbedCode } from './EmbedCode';
import { LocalCopyNote } from './LocalCopyNote';
import { lengthWarning, MAX_QR_CHARACTERS } from './link-length';
import { QrCode } from './QrCode';

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const [link, setLink] = useState<{ address: string; holdsProject: boolean }>();
  useEffect(() => {
    currentBody().then((body) => {
      const address = new URL(fragmentOf(useView.getState().view, body), location.href).href;
      setLink({ address, holdsProject: body.holdsProject });
    });
  }, []);
  if (!link) return null;
  return (
    <Dialog title="Share" className="w-lg" onClose={onClose}>
      {link.holdsProject ? (
        <Link address={link.address} />
      ) : (
        <FileOffer reason="This project is too large for a link. Send it as a file, which opens with Open or by dropping it on the page." />
      )}
    </Dialog>
  );
}

function Link({ address }: { address: string }) {
  const [outcome, setOutcome] = useState('');
  useEffect(() => {
    copyLink(address).then(setOutcome);
  }, [address]);
  const warning = isServed()
    ? lengthWarning(address, { offersQrCode: true })
    : 'The project’s file opens in any copy. A QR code or a course page needs the app on a web host.';
  return (
    <div className="space-y-3">
      <div className="flex gap-2">
        <input
          aria-label="Link"
          readOnly
          value={address}
          className="field flex-1"
          onFocus={({ target }) => target.select()}
        />
        <Button look="primary" data-autofocus onClick={() => copyLink(address).then(setOutcome)}>
          <Copy aria-hidden />
          Copy link
        </Button>
      </div>
      <p className="text-soft">
        <span role="status" className="font-semibold text-ink">
          {outcome}
        </span>{' '}
        {useView.getState().view === 'study'
          ? 'It holds the project and the study’s set-up, with the code of your own methods but without files or results.'
          : 'It holds the project, view, method and step as they are now.'}{' '}
        Nothing is uploaded.
      </p>
      {warning && <FileOffer reason={warning} />}
      <LocalCopyNote />
      {isServed() && <EmbedCode address={address} />}
      {isServed() && address.length <= MAX_QR_CHARACTERS && (
        <QrCode text={address} className="mx-auto w-[min(100%,48dvh)] rounded-xl border border-line" />
      )}
    </div>
  );
}

function FileOffer({ reason }: { reason: string }) {
  return (
    <div className="space-y-3 rounded-lg bg-well p-3.5">
      <p>{reason}</p>
      <Button onClick={() => downloadProject('json')}>
        <Download aria-hidden />
        Download the project
      </Button>
    </div>
  );
}
