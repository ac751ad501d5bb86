/** Reads a post into the parts that are checked. Mirrors PostText.php. */
import { parse } from '@wordpress/block-serialization-default-parser';
import { overridesOf } from './overrides';
import type { Binding } from './overrides';
import type { PlacedCheck } from './placed-check';
import { pluginChecks } from './plugin-check';
import { QUOTE_BLOCKS } from './quoted';
import { isSameList } from './same-list';
import { toSubject } from './subject';
import type { BlockMarkup, Subject } from './subject';

/** One of the editor's, which has a client ID, or one from saved content. */
export interface PostBlock {
	name: string;
	attributes: Record< string, unknown >;
	innerBlocks: PostBlock[];
	clientId?: string;
	originalContent?: string;
}

export interface Post {
	title?: string;
	excerpt?: string;
	/** The JSON of their meta. */
	footnotes?: string;
	featuredImage?: { url: string; alt: string };
	blocks: PostBlock[];
}

export interface Site {
	definitionsOf: ( name: string ) => BlockMarkup[ 'definitions' ];
	/** What one of the editor's blocks would save, without its inner blocks, and whether a fix can change that. */
	saved?: ( block: PostBlock ) => { html: string; isFixable: boolean };
	/** A synced pattern, if it is published and has no password. */
	patternOf?: (
		id: number
	) => { title: string; content: string } | undefined;
	givesValue?: (
		name: string,
		attribute: string,
		binding: Binding
	) => boolean;
}

/** A block or a field in its place. It is the same object until it changes or moves. */
export interface Part {
	subject: Subject;
	path: number[];
	isFixable: boolean;
	/** The editor's block that holds it, or that places its pattern. */
	clientId?: string;
	/** Tells it from the other parts, and stays the same while it is edited or moved. */
	id: string;
	footnote?: string;
}

/** What the blocks at one place in the post have in common. */
interface Surroundings
	extends Pick< BlockMarkup, 'isQuoted' | 'pattern' | 'hostPattern' > {
	/** The part that stands for them in the editor, if they are not its own blocks. */
	owner?: Part;
	/** The attributes of the core/block that shows them. */
	host?: object;
	/** The patterns that they are inside, which they cannot show again. */
	around: number[];
}

interface Reading {
	part: Part;
	/** For each binding that the site was asked about, whether the answer is still the same. */
	answers: Array< () => boolean >;
	/** The content that it shows and the editor has no blocks for. */
	shown?: { content: string; title?: string; blocks: PostBlock[] };
}

/** In characters. Ten patterns that each hold the next ten times would otherwise never end. The server refuses such a post. */
const MOST_BORROWED = 5 * 1024 * 1024;
const DEPTH = 100;

const fromParsed = ( blocks: ReturnType< typeof parse > ): PostBlock[] =>
	blocks
		.filter(
			( { blockName, innerHTML } ) =>
				blockName || /[^\t-\r ]/.test( innerHTML )
		)
		.map( ( { blockName, attrs, innerHTML, innerBlocks } ) => ( {
			name: blockName ?? 'core/freeform',
			attributes: attrs ?? {},
			originalContent: innerHTML,
			innerBlocks: fromParsed( innerBlocks ),
		} ) );

export const parseBlocks = ( content: string ): PostBlock[] =>
	fromParsed( parse( content ) );

const isHidden = ( { attributes }: PostBlock ): boolean =>
	( attributes.metadata as { blockVisibility?: unknown } | undefined )
		?.blockVisibility === false;

/** The inner blocks of these are not saved in the post, though after an undo the editor lists them there. */
const isBorrowing = ( { name, attributes, clientId }: PostBlock ): boolean =>
	!! clientId &&
	( [ 'core/block', 'core/template-part' ].includes( name ) ||
		( name === 'core/navigation' && !! attributes.ref ) );

const quote = ( text: string ): string =>
	`"${ text.replaceAll( '"', '&quot;' ) }"`;

function footnotesIn( json = '' ): Array< { id?: unknown; content: string } > {
	try {
		return Object.values< { content: string } >(
			JSON.parse( json )
		).filter( ( footnote ) => typeof footnote?.content === 'string' );
	} catch {
		return [];
	}
}

export class Reader {
	/** The editor replaces a block's object when it changes, so a keystroke misses this for one block and its parents. */
	private blocks = new WeakMap< PostBlock, Reading >();
	private fields = new Map< string, Part >();
	private runPluginChecks: ( subject: Subject ) => Subject;

	constructor(
		readonly checks: PlacedCheck[],
		private site: Site
	) {
		this.runPluginChecks = pluginChecks( checks );
	}

	/** In document order. Undefined if `isLate` said so, and the next call then goes on from there. */
	read( post: Post, isLate = () => false ): Part[] | undefined {
		const { title = '', excerpt = '', featuredImage: image } = post;
		const [ parts, fields ] = [ [] as Part[], new Map< string, Part >() ];
		let borrowed = 0;

		const addField = (
			field: BlockMarkup[ 'field' ],
			html: string,
			footnote?: string
		): void => {
			const id = `${ field }/${
				footnote === '' ? fields.size : footnote ?? ''
			}`;
			const key = `${ id }|${ html }`;
			const part = this.fields.get( key ) ?? {
				id,
				subject: this.runPluginChecks(
					toSubject( { name: null, field, attributes: {}, html } )
				),
				path: [],
				isFixable: true,
				footnote,
			};
			fields.set( key, part );
			parts.push( part );
		};

		const addBlock = (
			block: PostBlock,
			path: number[],
			outer: Surroundings
		): boolean => {
			// Core hides only a block that it knows.
			if ( isHidden( block ) && this.site.definitionsOf( block.name ) ) {
				return true;
			}
			const isQuoted =
				outer.isQuoted || QUOTE_BLOCKS.includes( block.name );
			const inner = isQuoted ? { ...outer, isQuoted } : outer;
			const reading = this.readBlock( block, path, inner, isLate );
			if ( ! reading ) {
				return false;
			}
			const owner = reading.part;
			const show = ( content: string, name?: string ): PostBlock[] => {
				const { shown } = reading;
				reading.shown =
					shown?.content === content && shown.title === name
						? shown
						: {
								content,
								title: name,
								blocks: parseBlocks( content ),
						  };
				return reading.shown.blocks;
			};
			// The editor keeps a block that it does not know as it was saved, inner blocks and all.
			if ( block.name === 'core/missing' && block.clientId ) {
				return show( String( block.attributes.originalContent ) ).every(
					( saved ) => addBlock( saved, path, { ...inner, owner } )
				);
			}
			parts.push( owner );

			const id = Number( block.attributes.ref );
			if ( block.name === 'core/block' ) {
				const mayShow =
					id > 0 &&
					! outer.around.includes( id ) &&
					path.length < DEPTH &&
					borrowed < MOST_BORROWED;
				const found = mayShow ? this.site.patternOf?.( id ) : undefined;
				borrowed += ( found?.content.length ?? 0 ) + 100;
				const isRead =
					! found ||
					addBlocks( show( found.content, found.title ), path, {
						isQuoted,
						owner,
						host: block.attributes,
						pattern: { id, title: found.title },
						hostPattern: outer.pattern,
						around: [ ...outer.around, id ],
					} );
				if ( ! isRead ) {
					return false;
				}
			}
			return (
				isBorrowing( block ) ||
				addBlocks( block.innerBlocks, path, inner )
			);
		};
		const addBlocks = (
			blocks: PostBlock[],
			parent: number[],
			around: Surroundings
		): boolean =>
			blocks.every( ( block, index ) =>
				addBlock( block, [ ...parent, index ], around )
			);

		addField( 'title', title );
		addField( 'excerpt', excerpt );
		if ( image ) {
			const html = `<img src=${ quote( image.url ) } alt=${ quote(
				image.alt
			) }>`;
			addField( 'featured_image', html );
		}
		if ( ! addBlocks( post.blocks, [], { around: [] } ) ) {
			return undefined;
		}
		for ( const { id, content } of footnotesIn( post.footnotes ) ) {
			addField( 'footnotes', content, typeof id === 'string' ? id : '' );
		}
		this.fields = fields;
		return parts;
	}

	private readBlock(
		block: PostBlock,
		path: number[],
		{ isQuoted, pattern, hostPattern, host, owner }: Surroundings,
		isLate: () => boolean
	): Reading | undefined {
		const known = this.blocks.get( block );
		// A block that is moved, even into a quotation, stays the same object.
		if (
			known &&
			known.part.subject.isQuoted === isQuoted &&
			known.answers.every( ( isSame ) => isSame() )
		) {
			if ( ! isSameList( known.part.path, path ) ) {
				known.part = { ...known.part, path };
			}
			return known;
		}
		if ( isLate() ) {
			return undefined;
		}

		const { name, attributes, clientId = owner?.clientId } = block;
		const { definitionsOf, saved, givesValue } = this.site;
		const { html, isFixable } = ( block.clientId && saved?.( block ) ) || {
			html: block.originalContent ?? '',
			isFixable: owner?.isFixable ?? true,
		};
		const answers: Reading[ 'answers' ] = [];
		const markup = {
			name,
			attributes,
			html,
			definitions: definitionsOf( name ),
			isQuoted,
			pattern,
			hostPattern,
			overrides: host && overridesOf( attributes, host ),
		};
		const subject = toSubject( markup, ( attribute, binding ) => {
			const ask = () => !! givesValue?.( name, attribute, binding );
			const answer = ask();
			answers.push( () => ask() === answer );
			return answer;
		} );
		this.runPluginChecks( subject );
		const id = owner
			? `${ owner.id }/${ path.slice( owner.path.length ) }`
			: block.clientId ?? String( path );
		const part = { id, subject, path, clientId, isFixable };
		const reading = { part, answers };
		this.blocks.set( block, reading );
		return reading;
	}
}
