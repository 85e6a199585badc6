// One Toaster, and `toast` from anywhere. F8 moves the focus to the newest toast.
import { Button, Inline } from 'sheer-ui';
import { toast, Toaster } from 'sheer-ui/toast';

const undo = { label: 'Undo', onClick: () => toast.success('Restored') };

function upload() {
  const work = new Promise((resolve) => setTimeout(resolve, 2000));
  void toast.promise(work, { loading: 'Uploading', success: 'Uploaded' });
}

export default function Example() {
  return (
    <Inline spacing="small">
      <Button onClick={() => toast('Invoice deleted', { action: undo })}>Delete</Button>
      <Button variant="soft" onClick={upload}>
        Upload
      </Button>
      <Toaster />
    </Inline>
  );
}
