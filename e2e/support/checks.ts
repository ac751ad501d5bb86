/** Guidelines with one finding of each level. */
export const CHECKED = {
	copy: {
		guidelines: 'Plain words.',
		checks: [
			{
				type: 'terms',
				level: 'required',
				terms: [
					{ avoid: 'e-mail', use: 'email', note: 'No hyphen.' },
					{ avoid: 'TBC' },
				],
			},
			{ type: 'terms', terms: [ { avoid: 'in order to', use: 'to' } ] },
			{
				type: 'terms',
				level: 'suggestion',
				terms: [ { avoid: 'very' } ],
			},
		],
	},
	blocks: {
		'core/paragraph': {
			guidelines: 'One idea each.',
			checks: [
				{
					type: 'length',
					level: 'required',
					unit: 'sentences',
					max: 2,
				},
			],
		},
	},
};
