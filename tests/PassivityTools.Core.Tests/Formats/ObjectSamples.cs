namespace PassivityTools.Tests.Formats;

/// <summary>Scripts that save model objects: in Octave itself, and in Python as MATLAB lays them out.</summary>
internal static class ObjectSamples
{
    /// <summary>Saves each case as NAME-5.mat and NAME-73.mat. Tests on MATLAB's own files pin the layout that this imitates.</summary>
    public const string Matlab = Samples.Mat73 + """
        import struct
        class Object:
            def __init__(self, kind, **properties): self.kind, self.properties = kind, properties
        def cells(*rows):
            result = np.empty((len(rows), len(rows[0])), object)
            for i, j in np.ndindex(result.shape): result[i, j] = rows[i][j]
            return result
        def words(*values): return np.array(values, '<u4')
        class Store:
            def __init__(self): self.names, self.classes, self.objects, self.blocks, self.values = [], [0] * 4, [0] * 6, [0, 0], []
            def name(self, text): self.names.append(text); return len(self.names)
            def add(self, item):
                block = [len(item.properties)]
                for key, value in item.properties.items():
                    self.values.append(self.refer(value))
                    block += [self.name(key), 1, len(self.values) - 1]
                self.blocks += block + [0] * (len(block) % 2)
                self.classes += [0, self.name(item.kind), 0, 0]
                count = len(self.objects) // 6
                self.objects += [count, 0, 0, 0, count, 0]
                return count
            def refer(self, value):
                items = [value] if isinstance(value, Object) else value if isinstance(value, tuple) else []
                ids = [self.add(item) for item in items]
                return words(0xDD000000, 2, len(ids), 1, *ids, ids[0])[:, None] if ids else value
            def cells(self):
                names = ''.join(name + '\0' for name in self.names).encode()
                parts = [names + bytes(-len(names) % 8), *(words(*p).tobytes() for p in (self.classes, [], self.objects, self.blocks))]
                ends = list(40 + np.cumsum([len(part) for part in parts]))
                index = words(4, len(self.names), *ends, *ends[-1:] * 3).tobytes() + b''.join(parts)
                defaults = cells(*[[dict(Ts=0.)]] * (len(self.classes) // 4))
                return cells(*[[c] for c in (np.frombuffer(index, 'u1')[:, None], none, *self.values, none, none, defaults)])
        def element(kind, data): return struct.pack('<II', kind, len(data)) + data + bytes(-len(data) % 8)
        def array5(value, name='', opaque=None):
            def whole(kind, shape, body):
                size = element(5, words(*shape).tobytes()) if shape else b''
                return element(14, element(6, words(kind, 0).tobytes()) + size + element(1, name.encode()) + body)
            if opaque: return whole(17, None, element(1, b'MCOS') + element(1, opaque.encode()) + array5(value))
            if isinstance(value, str): return whole(4, (1, len(value)), element(16, value.encode()))
            if isinstance(value, dict):
                keys = element(5, words(32).tobytes()) + element(1, b''.join(key.encode().ljust(32, b'\0') for key in value))
                return whole(2, (1, 1), keys + b''.join(v if isinstance(v, bytes) else array5(v) for v in value.values()))
            value = np.atleast_2d(value)
            if value.dtype == object: return whole(1, value.shape, b''.join(map(array5, value.ravel('F'))))
            kind, tag, code = {'uint8': (9, 2, 'u1'), 'uint32': (13, 6, '<u4')}.get(value.dtype.name, (6, 9, '<f8'))
            parts = [value.real, value.imag] if np.iscomplexobj(value) else [value]
            return whole(kind + 0x800 * (len(parts) - 1), value.shape, b''.join(element(tag, p.astype(code).tobytes('F')) for p in parts))
        def put73(group, name, value):
            if isinstance(value, np.ndarray) and value.dtype == object:
                refs, links = group.file.require_group('#refs#'), np.empty(value.shape, h5py.ref_dtype)
                for place in np.ndindex(value.shape):
                    key = str(len(refs)) + '-' + name + str(place)
                    put73(refs, key, value[place])
                    links[place] = refs[key].ref
                group.create_dataset(name, data=links.T).attrs['MATLAB_class'] = np.bytes_('cell')
            else: put(group, name, value)
        def save(label, item):
            store = Store()
            reference = store.refer(item)
            inner = b'\0\1IM\0\0\0\0' + array5(dict(MCOS=array5(store.cells(), opaque='FileWrapper__')))
            with open(label + '-5.mat', 'wb') as file:
                file.write(b'MATLAB 5.0 MAT-file'.ljust(124) + b'\0\1IM' + array5(reference, 'sys', item.kind))
                file.write(array5(np.frombuffer(inner, 'u1')))
            def finish(file):
                file['sys'].attrs.update(MATLAB_class=np.bytes_(item.kind), MATLAB_object_decode=3)
                put73(file.create_group('#subsystem#'), 'MCOS', store.cells())
            mat73(label + '-73.mat', dict(sys=reference), finish)
        none = np.zeros((0, 0))
        def model(kind, size=(1., 1.), unit=none, delay={}, copies=1, **data):
            content = Object(kind + 'data', Delay={'Input': 0., 'Output': 0., **delay}, **data)
            return Object(kind, IOSize_=np.array(size), TimeUnit_=unit, Data_=(content,) * copies)
        lag = dict(a=-2., b=1., c=3., d=0.5)
        save('ss', model('ss', e=none, **lag))
        save('dss', model('ss', **dict(lag, a=-4., b=2., e=2.)))
        save('minutes', model('ss', unit='minutes', **dict(lag, a=-120., b=60.)))
        save('tf', model('tf', num=cells([[0.5, 4]]), den=cells([[1., 2]])))
        save('zpk', model('zpk', z=cells([-8.]), p=cells([-2.]), k=0.5))
        save('idss', model('idss', Structure=Object('ss', **{k.upper(): Object('Continuous', Value_=v) for k, v in lag.items()})))
        save('array', model('ss', copies=2, **lag))
        save('matrix', model('zpk', (2., 2.), delay=dict(IO=np.array([[0., 2], [0, 1]])), Ts=0.1, k=np.array([[1., 2], [0, 3]]),
                             z=cells([none, 0.1], [none, [1j, -1j]]), p=cells([0.5, [0.2 + 0.3j, 0.2 - 0.3j]], [7., [0.3, 0.4]])))
        loop = dict(a=0.5, b=[[1., 2]], c=[[3.], [4]], d=[[5., 6], [7, 0.5]])
        save('loop', model('ss', delay=dict(Internal=2.), Ts=0.1, **loop))
        save('late', model('ss', delay=dict(Internal=2.), **loop))
        """;

    public const string Octave = """
        pkg load control
        cases = struct('ss', ss(-2, 1, 3, 0.5), 'dss', dss(-4, 2, 3, 0.5, 2), 'tf', tf([0.5 4], [1 2]), 'zpk', zpk(-8, -2, 0.5), ...
            'gain', tf(2), 'filt', filt([1 2], [1 0.5 0.1], 0.25), 'matrix', tf({1, [1 0]; 2, 0}, {[1 1], 1; [1 1], [1 -1]}));
        for name = fieldnames(cases)'
            sys = cases.(name{1}); results.plant = sys; results.after = 1;
            save('-text', [name{1} '-text'], 'sys'); save('-v6', [name{1} '-v6'], 'sys'); save('-v7', [name{1} '-struct'], 'results');
        end
        """;
}
