import { useQuery } from '@tanstack/react-query';
import { Navigate } from '@tanstack/react-router';
import { modelQuery } from '../model/contentTypes';
import { Shell } from '../shell/Shell';
import { Loaded } from '../ui/states';
import { sessionQuery } from './auth';
import { RenewSignInDialog } from './RenewSignInDialog';
import { SignInPage } from './SignInPage';

/** Asks for a sign-in at whatever address was opened, so a shared link still leads to its page. */
export function SessionGate() {
  return (
    <Loaded query={useQuery(sessionQuery)}>
      {({ setupNeeded, user }) => {
        if (user) return <SignedIn />;
        return setupNeeded ? <Navigate to="/setup" replace /> : <SignInPage />;
      }}
    </Loaded>
  );
}

function SignedIn() {
  return (
    <>
      <Loaded query={useQuery(modelQuery)}>{() => <Shell />}</Loaded>
      <RenewSignInDialog />
    </>
  );
}
