import { Failure } from '../../components/failure';
import { Loading } from '../../components/loading';
import type { Fetched } from '../use-fetched';

/** Stands in for data that has not come. */
export function Pending( { error, reload }: Fetched< unknown > ) {
	return error ? (
		<Failure message={ error } onRetry={ reload } />
	) : (
		<Loading />
	);
}
